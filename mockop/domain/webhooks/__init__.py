"""Which events a write gives, and when each webhook is told of them."""
