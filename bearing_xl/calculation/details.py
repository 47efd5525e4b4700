"""Text that travels with a bearing in every method, and takes no part in the calculation."""

from dataclasses import dataclass

from bearing_xl.calculation.quantities import Quantity
from bearing_xl.calculation.units import RATIO
from bearing_xl.language import Text


@dataclass(frozen=True, eq=False)
class Detail(Quantity):
    prefix = "in_"


def _detail(id: str, label: Text, aliases: str = "") -> Detail:
    return Detail(id, "", RATIO, label, aliases=aliases)


NAME = _detail("name", Text("Nama Bantalan", "Bearing name"), "bantalan, kode, id, label, mark, tag, kode bantalan")
GROUP = _detail("group", Text("Kelompok", "Group"), "grup")
PROJECT = _detail("project", Text("Proyek", "Project"), "nama proyek, pekerjaan, nama pekerjaan")
DESIGNED_BY = _detail("designed_by", Text("Direncana oleh", "Designed by"), "perencana, designer")
CHECKED_BY = _detail("checked_by", Text("Diperiksa oleh", "Checked by"), "pemeriksa, checker")
DATE = _detail("date", Text("Tanggal", "Date"))
QUANTITY = _detail("quantity", Text("Jumlah Bantalan", "Number of bearings"), "qty, kuantitas, count")

DETAILS = (NAME, GROUP, QUANTITY, PROJECT, DESIGNED_BY, CHECKED_BY, DATE)
