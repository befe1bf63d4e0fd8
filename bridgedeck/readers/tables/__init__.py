"""CSV files and workbooks, and the inventories in them."""
