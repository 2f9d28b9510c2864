"""Any chart as a poster."""
