"""Text that travels with a bearing in every method, and takes no part in the calculation."""

from dataclasses import dataclass

from bearing_xl.calculation.language import Text
from bearing_xl.calculation.quantities import Quantity
from bearing_xl.calculation.units import RATIO


@dataclass(frozen=True, eq=False, repr=False)
class Detail(Quantity):
    prefix = "in_"


def _detail(id: str, label: Text) -> Detail:
    return Detail(id, "", RATIO, label)


NAME = _detail("name", Text("Nama Bantalan", "Bearing name"))
GROUP = _detail("group", Text("Kelompok", "Group"))
PROJECT = _detail("project", Text("Proyek", "Project"))
DESIGNED_BY = _detail("designed_by", Text("Direncana oleh", "Designed by"))
CHECKED_BY = _detail("checked_by", Text("Diperiksa oleh", "Checked by"))
DATE = _detail("date", Text("Tanggal", "Date"))
QUANTITY = _detail("quantity", Text("Jumlah Bantalan", "Number of bearings"))

DETAILS = (NAME, GROUP, QUANTITY, PROJECT, DESIGNED_BY, CHECKED_BY, DATE)
