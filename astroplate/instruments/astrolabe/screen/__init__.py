"""The astrolabe for the browser."""
