"""What the methods for an earthquake have in common."""

from bearing_xl.calculation.expression import PI, Number
from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Domain

ACCELERATION = Domain(Text("angka lebih dari 0, sampai 5 g", "a number above 0, up to 5 g"), high=5, low_allowed=False)
SDS_LABEL = Text("Spektra Permukaan Periode Pendek", "Short-period spectral value")
SD1_LABEL = Text("Spektra Permukaan Periode 1 detik", "One-second spectral value")


def loop_damping(work: Number, stiffness: Number, displacement: Number) -> Number:
    """Of a bilinear loop. `work` is Q_d (d − d_y), a quarter of its area."""
    return 2000 * work / (PI * stiffness * displacement**2)
