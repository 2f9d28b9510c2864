"""Elements of comets and asteroids, as the Minor Planet Center, JPL and XEphem write them."""
