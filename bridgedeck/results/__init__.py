"""A run and its cases, as JSON documents and flat records."""
