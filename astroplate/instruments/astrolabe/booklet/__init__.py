"""The pages that say how to make the astrolabe, and how to use it."""
