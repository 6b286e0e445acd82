"""Data only: the records, the store that holds them, the settings and the clock."""
