"""All that we hand out: the form, the report, the drawing, the review of a submission, and tables of results."""
