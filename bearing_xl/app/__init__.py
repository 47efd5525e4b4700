"""The page: a small server on the user's own machine. What it does is in `jobs`; here it is only shown."""
