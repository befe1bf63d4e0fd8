"""Cases in YAML."""
