"""What solves many times."""
