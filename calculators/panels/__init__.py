"""The calculators, in a folder for each subject. Each has a form, an example and a call into the engineering."""
