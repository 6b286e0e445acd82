"""What surrounds the API: requests on their way in, and webhooks on their way out."""
