"""The circles of the sky and their numerals, as plates and charts both draw them."""
