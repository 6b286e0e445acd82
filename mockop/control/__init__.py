"""What tests and people do to a running server, and the API under /__mockop that offers it."""
