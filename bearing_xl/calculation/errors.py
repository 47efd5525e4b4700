"""The one exception that users are meant to see."""

from bearing_xl.calculation.language import Text


class UserError(Exception):
    """Something the user can mend. The text says where, what and what to do; `code` is its finding code."""

    def __init__(self, text: Text, code: str = "invalid_input") -> None:
        super().__init__(text, code)
        self.text = text
        self.code = code

    def __str__(self) -> str:
        return self.text.en
