"""What the Python API, the command line and the dashboard do, apart from how they show it."""
