"""The colours of every document, as RGB."""

NAVY, PALE_BLUE = "1F3864", "DDE6F3"
DARK_GREY, GREY, LIGHT_GREY, PALE_GREY = "595959", "999999", "D9D9D9", "F3F3F3"
INPUT, INPUT_INK = "FFF9DB", "0000C0"

# Ink and paper.
VERDICTS = {
    "pass": ("006100", "C6EFCE"),
    "revise": ("7F6000", "FFEB9C"),
    "fail": ("9C0006", "FFC7CE"),
    "error": ("FFFFFF", "7030A0"),
}
