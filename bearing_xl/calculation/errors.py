"""The exceptions that users are meant to see."""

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

    @property
    def lines(self) -> list[Text]:
        """A line break in the text may come from a user's file, so it starts no line."""
        return [self.text]


class DeclarationError(UserError):
    """For whoever writes a method: a line for each fault."""

    @property
    def lines(self) -> list[Text]:
        return [Text(*pair) for pair in zip(self.text.id.split("\n"), self.text.en.split("\n"), strict=True)]


def badly_declared(id: str, faults: Iterable[Text]) -> DeclarationError:
    return DeclarationError(join([_NOT_COMPLETE.format(id=id), *dict.fromkeys(faults)], "\n- "))
