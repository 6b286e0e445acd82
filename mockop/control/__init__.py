"""What tests and people do to a running server.

An `instance` holds sandboxes, and a `sandbox` one world with its `log`. `traffic` surrounds each request to
the API. `routes` is the API under /__mockop, which is built with `kit` and shown by `dashboard`.
"""
