"""Results as text, tables, files and pages. Nothing is calculated here."""
