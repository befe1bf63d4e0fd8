"""HTML pages: the calculation sheet, and the plots of a sweep and of the validation."""
