"""Finding work packages: their filters, columns, groups, sums and past states."""
