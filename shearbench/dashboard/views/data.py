"""Where the tests come from, adding more, and deciding on the doubtful ones."""

import streamlit as st

from shearbench.dashboard import display
from shearbench.dashboard.adding import sources
from shearbench.dashboard.controls import inputs
from shearbench.dashboard.curating import dataset_list, downloading, duplicates, flags
from shearbench.dashboard.frame import places

_PARTS = {
    "datasets": ("Datasets", dataset_list.show),
    "download": ("Download", downloading.show),
    "add": ("Add tests", sources.show),
    "duplicates": ("Duplicates", duplicates.show),
    "flags": ("Flags and history", flags.show),
}

# In the bar, so that they do not move down when a part has a menu of downloads.
with places.of("class"):
    part = inputs.tabs("Data", {name: title for name, (title, _) in _PARTS.items()}, "part", width="content")
with st.container(key=f"part-{part}"), display.guarded():
    _PARTS[part][1]()
