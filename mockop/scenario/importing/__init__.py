"""From a running OpenProject to a scenario.

`remote` sends the requests. One module a subject adds entries to the `harvest`, in the order that `copying`
gives. `anonymizing` rewrites them on request, and the loader checks them before anything is printed.
"""
