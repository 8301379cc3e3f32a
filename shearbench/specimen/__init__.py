"""What a specimen is: its fields, their units, and the table that holds them."""
