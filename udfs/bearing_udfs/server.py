"""The process that answers Excel. The functions are loaded before it answers, so a broken installation ends it."""

import sys

import xlwings

if __name__ == "__main__":
    xlwings.serve(sys.argv[1])
