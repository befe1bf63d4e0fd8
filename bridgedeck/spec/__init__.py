"""Reading and checking input. Internal: scripts use the names in `bridgedeck`."""
