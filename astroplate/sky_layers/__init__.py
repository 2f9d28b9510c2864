"""What instruments and charts both draw of the sky: grids, stars, figures and their names."""
