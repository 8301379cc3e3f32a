"""The database: what sources reported, what curators decided, and what users saved."""
