"""The order of a review: the questions, the values, the confirmation, and storing."""

import streamlit as st

from shearbench.api.data.importing import Parsed
from shearbench.dashboard import display
from shearbench.dashboard.adding.review import Review
from shearbench.dashboard.adding.reviewing import columns, confirmation, options, questions, storing, values
from shearbench.dashboard.adding.reviewing.storing import Stored
from shearbench.errors import ShearbenchError


def show(review: Review, *, typed: bool = False) -> Stored | None:
    """Returns the import, on the run that stores it. A typed table needs no options, and its columns are known."""
    failure = None
    parsed: Parsed | None
    try:
        with st.spinner("Reading the table"):
            parsed = review.read()
    except ShearbenchError as error:
        # After a choice that cannot be used, the last reading stays in view, so that the choice can be changed.
        failure, parsed = error, review.parsed
    # Each step has its place on every run. One that moved would lose what is being typed into it.
    asking, checking, counting, adjusting, confirming, last = (st.container(gap="xsmall") for _ in range(6))
    with asking:
        if parsed and parsed.shipped_recipe:
            options.offer_shipped(review, parsed.shipped_recipe)
        if parsed:
            questions.show(review, parsed)
    with adjusting:
        _adjustments(review, parsed, typed=typed)
    if failure:
        with checking:
            _failure(review, failure)
    if failure or not parsed:
        return None
    settled = not questions.still_open(parsed)
    with checking:
        st.subheader("Check the values", anchor=False)
        if not typed:
            values.show(review, parsed)
        values.how_they_were_read(parsed, settled=settled)
        usable = settled and values.bad_cells(review, parsed)
    unfinished = [choice.unfinished for choice in review.choices.values() if choice.unfinished]
    if not usable:
        with last:
            display.banner(unfinished if settled else [*unfinished, "Answer the questions above to go on."])
        return None
    trial = storing.try_out(review, parsed)
    with counting:
        storing.will_they_count(trial)
        values.offer_comparison(review, parsed)
    with confirming:
        confirmation.show(review, parsed)
    with last:
        if unfinished:
            display.banner(unfinished)
        elif not parsed.confirmation.needed:
            return storing.show(review, parsed, trial)
    return None


def _adjustments(review: Review, parsed: Parsed | None, *, typed: bool) -> None:
    if parsed:
        if not typed:
            with st.expander("Change how a column is read"):
                columns.show(review, parsed)
        with st.expander("Give a value that the paper states only in its text"):
            questions.constants(review)
    if not typed:
        options.show(review, expanded=parsed is None)


def _failure(review: Review, failure: ShearbenchError) -> None:
    display.failure(failure)
    if review.choices:
        with st.container(horizontal=True):
            st.button("Take back the last choice", on_click=review.choose, args=(list(review.choices)[-1], None))
            st.button("Take back all choices", on_click=review.start_again)
