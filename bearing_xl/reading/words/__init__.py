"""What people call things. The words are data, by language; the code here only applies them."""
