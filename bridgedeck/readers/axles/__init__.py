"""Measured axle loads, reduced to a spectrum."""
