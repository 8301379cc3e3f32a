"""One module per method. Every module here is found by the registry."""
