"""The astrolabe's back."""
