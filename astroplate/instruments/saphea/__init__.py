"""The saphea: the universal plate."""
