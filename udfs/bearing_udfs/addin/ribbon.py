"""The ribbon tab."""

from typing import NamedTuple

from lxml import etree
from lxml.builder import ElementMaker

from bearing_xl.calculation.language import Language, Text
from bearing_xl.spreadsheets.editing.patch import Package

PART = "customUI/customUI.xml"
_NAMESPACE = "http://schemas.microsoft.com/office/2006/01/customui"
_RELATION = "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"


class Button(NamedTuple):
    job: str
    icon: str  # One of Office's own.
    label: Text
    tip: Text


GROUPS = {
    Text("Periksa", "Check"): (
        Button(
            "check",
            "AcceptInvitation",
            Text("Buku kerja ini", "This workbook"),
            Text(
                "Memeriksa salinan buku kerja ini, termasuk yang belum disimpan. Hasilnya tampil di peramban.",
                "Checks a copy of this workbook, unsaved edits included. The outcome opens in your browser.",
            ),
        ),
        Button(
            "folder",
            "FileOpen",
            Text("Satu folder", "A folder"),
            Text(
                "Memeriksa semua buku kerja dalam sebuah folder. Hasilnya tampil di peramban.",
                "Checks every workbook in a folder. The outcome opens in your browser.",
            ),
        ),
    ),
    Text("Dari daftar ini", "From this schedule"): (
        Button(
            "forms",
            "CreateForm",
            Text("Isi formulir", "Fill the forms"),
            Text(
                "Mengisi satu formulir untuk setiap baris. Unduh hasilnya di peramban.",
                "Fills a form for every row. Download them in your browser.",
            ),
        ),
        Button(
            "size",
            "Calculator",
            Text("Pilih ukuran", "Size the bearings"),
            Text(
                "Memilih ukuran yang belum diisi, dalam daftar baru. Daftar ini tidak diubah.",
                "Chooses the missing dimensions, in a new schedule. This one is not changed.",
            ),
        ),
        Button(
            "reports",
            "CreateReport",
            Text("Tulis laporan", "Write the reports"),
            Text(
                "Menulis laporan PDF, gambar dan daftar kuantitas. Unduh hasilnya di peramban.",
                "Writes the PDF reports, drawings and quantities. Download them in your browser.",
            ),
        ),
    ),
    Text("Mulai", "Start"): (
        Button(
            "form",
            "FileNew",
            Text("Formulir baru", "New form"),
            Text("Membuka formulir kosong yang mengikuti Lampiran E.", "Opens a blank form that follows Lampiran E."),
        ),
        Button(
            "schedule",
            "TableInsert",
            Text("Daftar baru", "New schedule"),
            Text("Membuka daftar kosong, satu bantalan per baris.", "Opens a blank schedule, with a bearing per row."),
        ),
        Button(
            "examples",
            "Help",
            Text("Bantuan", "Help"),
            Text("Membuka lembar contoh pemakaian setiap fungsi.", "Opens a sheet with an example of every function."),
        ),
    ),
}


def ribbon_xml(language: Language) -> bytes:
    make = ElementMaker(namespace=_NAMESPACE, nsmap={None: _NAMESPACE})

    def button(each: Button) -> etree._Element:
        return make.button(
            {"id": f"bearing_{each.job}", "tag": each.job},
            label=each.label(language),
            supertip=each.tip(language),
            imageMso=each.icon,
            size="large",
            onAction="BearingButton",
        )

    groups = [
        make.group(*map(button, buttons), id=f"bearing_group_{number}", label=title(language))
        for number, (title, buttons) in enumerate(GROUPS.items(), 1)
    ]
    root = make.customUI(make.ribbon(make.tabs(make.tab(*groups, id="bearing_tab", label="bearing-xl"))))
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def add_ribbon(package: Package, language: Language) -> None:
    package.set_part(PART, ribbon_xml(language))
    relation = f'<Relationship Id="bearingRibbon" Type="{_RELATION}" Target="{PART}"/></Relationships>'
    package.set_part("_rels/.rels", package.part("_rels/.rels").replace(b"</Relationships>", relation.encode()))
