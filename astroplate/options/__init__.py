"""What users type, checked and turned into values. Nothing here loads numpy."""
