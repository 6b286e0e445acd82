"""The ways to sign in besides an API key: sessions and OAuth 2."""
