"""The HTTP face of the domain. `resources` has the routes and their HAL, and `kit` what they share."""
