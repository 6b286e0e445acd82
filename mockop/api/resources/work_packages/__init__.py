"""A single work package: how it looks, its writes, forms and schemas."""
