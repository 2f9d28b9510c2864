"""The whole astrolabe: its parts, a picture of it, and instructions with worked examples."""
