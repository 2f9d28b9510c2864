"""The whole visible sky from one place at one moment."""
