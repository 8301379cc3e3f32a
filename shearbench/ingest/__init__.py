"""From the files that researchers have to checked specimens."""
