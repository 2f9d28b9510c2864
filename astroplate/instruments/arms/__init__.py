"""The two pointers: the rule on the front, and the alidade on the back."""
