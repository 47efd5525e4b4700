"""What a checker reads and sends back: the HTML report, and the comments in marked copies."""
