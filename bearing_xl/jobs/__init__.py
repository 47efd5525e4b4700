"""What each command does, with no console. The Python interface calls the same functions."""
