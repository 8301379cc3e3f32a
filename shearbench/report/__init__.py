"""Tables, sentences and figures, shared by the command line, the report and the dashboard."""
