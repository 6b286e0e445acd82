"""What OpenProject does: permissions, validation, history, scheduling. Nothing here knows HTTP."""
