"""What the standards for elastomeric pads share. Each standard imports from here, and never from another standard."""
