"""The tests that clause 6 requires of the finished bearings."""

from bearing_xl.calculation.evaluation import Known
from bearing_xl.calculation.language import Text
from bearing_xl.methods.pad import values as v

PROOF_FACTOR = 1.5  # The proof load, over the total service load.

_TESTING = Text(
    "Bantalan yang selesai diproduksi harus diuji menurut SNI 3967: uji fisik (bahan) dan uji mekanik (pembebanan), "
    "sesuai pasal 6 pedoman. Beban uji tekan adalah {factor} × {load} kN = {proof} kN.",
    "Finished bearings must be tested to SNI 3967, physically (the material) and mechanically (under load), as "
    "clause 6 of the guideline requires. The proof load in compression is {factor} × {load} kN = {proof} kN.",
)


def testing(known: Known) -> list[Text]:
    load = known[v.total_load.key]
    return [_TESTING.format(factor=PROOF_FACTOR, load=load, proof=PROOF_FACTOR * load)]
