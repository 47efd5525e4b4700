"""The libraries that are written in Rust report some bad input by a panic, which `except Exception` does not catch."""

# To be raised again before any `except BaseException`: they are not the fault of the file that is being read.
NOT_THE_FILES_FAULT = (ImportError, KeyboardInterrupt, MemoryError, SystemExit)
