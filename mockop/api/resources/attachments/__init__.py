"""Attachments: uploading, listing, downloading and deleting them."""
