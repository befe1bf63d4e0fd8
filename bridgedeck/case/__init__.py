"""What a case is: its models, kinds of value, units, bars, rules and columns. It opens no file."""
