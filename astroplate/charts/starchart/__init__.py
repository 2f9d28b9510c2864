"""The chart of a pole, or of any region."""
