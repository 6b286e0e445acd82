"""Routes and HAL representations: one module a resource, on a small shared kit."""
