"""Building blocks for every calculator: the Worksheet, its formulas, checks, charts and drawings."""
