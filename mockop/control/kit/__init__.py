"""What the control routes share: their declaration, who may call them, pages and OpenAPI."""
