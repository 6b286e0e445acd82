"""OpenProject's API reference, wherever its pages on these subjects contradict 16.1."""

from mockop.dialects.reference import activities, attachments, errors, file_links, links, uploads

DIFFERENCES = [module.differences for module in (activities, attachments, uploads, file_links, links, errors)]
