"""Files that are uploaded to a container, or wait to be claimed by one."""
