"""Our own form: its inputs are calculated again, and everything else on it is compared with the original."""

from bearing_xl.validation.own_form.judging import judge_form
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.own_form.recognition import find_form

__all__ = ["Form", "find_form", "judge_form"]
