# The demo, with uploads limited to 1 KiB
version: 1
extends: demo

settings:
  attachment_max_size: 1 KiB
