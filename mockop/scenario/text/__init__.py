"""Files and their text: from bytes to nodes that know their line, and from data to YAML."""
