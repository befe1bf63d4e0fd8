"""What a report says of how its files were read."""

TEXTS: dict[str, tuple[str, str]] = {}
