"""The 2014 draft of API v3. Its shapes belong to its own operations: all others answer as in 16.1."""

from mockop.dialects.draft_2014 import activities, errors, lists, records, textile, watchers, work_packages

OPERATIONS = [module.differences for module in (activities, lists, records, textile, watchers, work_packages)]
DIFFERENCES = [*OPERATIONS, errors.differences_in(OPERATIONS)]
