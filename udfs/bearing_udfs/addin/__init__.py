"""Building and installing the two add-ins, without Excel."""
