"""What all resources share. `pipeline` shows the way of a request through it."""
