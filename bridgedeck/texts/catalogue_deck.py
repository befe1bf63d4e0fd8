"""The words of the checks of a whole deck under a design code."""

TEXTS: dict[str, tuple[str, str]] = {}
