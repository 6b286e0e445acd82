"""Lists of work packages, and work packages as they were."""
