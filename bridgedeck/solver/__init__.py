"""From cases as columns to results. Forces are in N here, and kN again in the results."""
