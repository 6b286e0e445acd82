"""Links from work packages to files on a storage."""
