"""The one exception that users are meant to see."""

from collections.abc import Iterable

from bearing_xl.calculation.language import Text, join

_NOT_COMPLETE = Text(
    "Deklarasi metode {id} belum benar (lihat docs/adding-a-method.md):",
    "The method {id} is not declared properly (see docs/adding-a-method.md):",
)


class UserError(Exception):
    """Something the user can mend. The text says where, what and what to do; `code` is its finding code."""

    def __init__(self, text: Text, code: str = "invalid_input") -> None:
        super().__init__(text, code)
        self.text = text
        self.code = code

    def __str__(self) -> str:
        return self.text.en


def badly_declared(id: str, faults: Iterable[Text]) -> UserError:
    """For whoever writes a method."""
    return UserError(join([_NOT_COMPLETE.format(id=id), *dict.fromkeys(faults)], "\n- "))
