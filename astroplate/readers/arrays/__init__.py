"""Tables whose columns have types: in memory, or read by astropy."""
