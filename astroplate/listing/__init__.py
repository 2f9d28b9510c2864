"""The command that shows how a file of stars is understood."""
