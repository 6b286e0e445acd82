"""Notifications: who gets one, and what they do with it."""
