"""A plain table with a bearing in each row, which is read column by column."""
