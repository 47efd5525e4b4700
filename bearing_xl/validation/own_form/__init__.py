"""Our own form: its inputs are calculated again, and everything else on it is compared with the original."""

from bearing_xl.validation.own_form.entry import FilledForm
from bearing_xl.validation.own_form.judging import judge_form
from bearing_xl.validation.own_form.placement import Form
from bearing_xl.validation.own_form.recognition import find_form, forms_in

__all__ = ["FilledForm", "Form", "find_form", "forms_in", "judge_form"]
