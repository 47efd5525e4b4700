"""Reading and patching spreadsheet files. Nothing here knows about bearings."""
