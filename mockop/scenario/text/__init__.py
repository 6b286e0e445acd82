"""Text in and out: encodings, YAML and JSON, and the spellings of sizes and times."""
