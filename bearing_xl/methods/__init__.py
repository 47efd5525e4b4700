"""One module or folder per standard: formulas and checks, and no input or output."""

from functools import cache
from importlib import import_module

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.method import Method

DEFAULT_METHOD = "se-10-2015"
# Each is the METHOD of the module of that name.
METHOD_IDS = (DEFAULT_METHOD, "aashto-a", "aashto-b", "loads", "movement", "demands", "spectrum", "lrb", "pot")
_STEPS_OF_A_JOB = ("isolation.bridge", "isolation.support")

_UNKNOWN = Text(
    'Metode "{id}" tidak dikenal. Pilih salah satu: {known}.', 'There is no method "{id}". Choose one of: {known}.'
)


@cache
def get_method(id: str) -> Method:
    name = id.strip().lower()
    if name not in (*METHOD_IDS, *_STEPS_OF_A_JOB):
        raise UserError(_UNKNOWN.format(id=id, known=", ".join(METHOD_IDS)))
    method: Method = import_module(f"{__name__}.{name.replace('-', '_')}").METHOD
    return method
