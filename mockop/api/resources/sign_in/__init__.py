"""The login page and the OAuth 2 endpoints, which are all outside `/api/v3`."""
