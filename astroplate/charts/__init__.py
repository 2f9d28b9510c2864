"""Star charts: frozen options in, a drawing out."""
