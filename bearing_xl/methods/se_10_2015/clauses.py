"""References: the guideline's own, then the AASHTO 2007 article that Lampiran E cites."""

from bearing_xl.calculation.language import Text, join, same


def equation(number: str, *aashto: str) -> Text:
    return join([Text(f"Pers. {number}", f"Eq. {number}"), *aashto], "; ")


def clause_5(*aashto: str) -> Text:
    return join([Text("Pasal 5", "Clause 5"), *aashto], "; ")


LAMPIRAN_E, LAMPIRAN_F = same("Lampiran E"), same("Lampiran F")
