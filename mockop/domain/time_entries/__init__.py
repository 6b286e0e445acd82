"""The rules of time entries and timers."""
