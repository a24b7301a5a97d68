"""Selection to PAES 318."""
