"""Anyone's own workbook: its bearings are read, calculated again, and audited."""

from bearing_xl.validation.other_form.judging import judge_read

__all__ = ["judge_read"]
