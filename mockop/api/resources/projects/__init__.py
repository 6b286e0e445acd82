"""Projects: how they look, and how they are listed, written and copied."""
