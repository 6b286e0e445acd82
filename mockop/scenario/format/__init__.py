"""What a scenario may say: its top-level keys, its kinds of record, and their defaults."""
