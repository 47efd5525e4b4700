"""Why a file cannot be read, and what to do about it."""

from bearing_xl.calculation.language import Text


class UnreadableFile(Exception):
    """Raised by the readers. `read_workbook` puts the file's name in front and shows it to the user."""

    def __init__(self, reason: Text, **fields: object) -> None:
        self.reason = reason.format(**fields)
        super().__init__(self.reason.en)


MISSING = Text(
    "berkas tidak ditemukan. Periksa nama dan foldernya.",
    "the file does not exist. Check its name and folder.",
)
FOLDER = Text(
    "ini folder, bukan berkas. Sebutkan salah satu berkas di dalamnya.",
    "this is a folder, not a file. Name one of the files in it.",
)
NO_PERMISSION = Text(
    "tidak ada izin untuk membaca berkas ini. Jika sedang terbuka di Excel, tutup lalu coba lagi.",
    "there is no permission to read the file. If it is open in Excel, close it and try again.",
)
SYSTEM_ERROR = Text(
    "berkas tidak dapat dibaca ({cause}). Salin ke komputer ini lalu coba lagi.",
    "the file cannot be read ({cause}). Copy it to this computer and try again.",
)
EMPTY = Text(
    "berkas ini kosong. Simpan atau unduh ulang.",
    "the file is empty. Save or download it again.",
)
OWNER_FILE = Text(
    "ini berkas kunci yang dibuat selama buku kerja terbuka. Gunakan buku kerjanya sendiri.",
    "this is the lock file kept while a workbook is open. Use the workbook itself.",
)
ENCRYPTED = Text(
    "berkas ini terenkripsi dengan kata sandi. Buka di Excel dan simpan salinan tanpa kata sandi.",
    "the file is encrypted with a password. Open it in Excel and save a copy without the password.",
)
DAMAGED = Text(
    "berkas ini terpotong atau rusak. Unduh ulang, atau buka di Excel dan simpan sebagai .xlsx.",
    "the file is cut off or damaged. Download it again, or open it in Excel and save it as .xlsx.",
)
MARKUP = Text(
    "isinya HTML atau XML, bukan buku kerja. Buka di Excel dan simpan sebagai .xlsx.",
    "the file holds HTML or XML, not a workbook. Open it in Excel and save it as .xlsx.",
)
DOCUMENT_TYPE = Text(
    "berkas ini memuat deklarasi DTD, yang tidak aman dibaca. Minta salinan yang disimpan dari Excel.",
    "the file holds a DTD, which is not safe to read. Ask for a copy saved from Excel.",
)
UNRELATED = Text(
    "ini {what}, bukan lembar kerja. Gunakan berkas .xlsx, .xls, .ods atau .csv.",
    "this is {what}, not a spreadsheet. Use an .xlsx, .xls, .ods or .csv file.",
)
PDF = Text("berkas PDF", "a PDF")
DOCUMENT = Text("dokumen Word atau sejenisnya", "a Word document or the like")
PICTURE = Text("gambar", "a picture")
ARCHIVE = Text("arsip yang perlu diekstrak dahulu", "an archive that needs unpacking first")
UNKNOWN = Text("berkas jenis lain", "some other kind of file")
UNCLOSED_QUOTE = Text(
    'tanda kutip (") di baris {row} tidak ditutup. Tutup atau hapus tanda itu.',
    'a quote (") in row {row} is never closed. Close it or remove it.',
)
TOO_LARGE = Text(
    "isinya terlalu besar (lebih dari {limit} MB). Salin lembar yang diperlukan ke buku kerja baru.",
    "the contents are too large (over {limit} MB). Copy the sheets that matter into a new workbook.",
)
TOO_MANY_CELLS = Text(
    "berkas ini terlalu besar (lebih dari {limit} sel). Salin sel yang diperlukan ke buku kerja baru.",
    "the file is too large (over {limit} cells). Copy the cells that matter into a new workbook.",
)
NO_SHEETS = Text(
    "buku kerja ini tidak memiliki lembar berisi sel. Gunakan buku kerja yang memuat datanya.",
    "the workbook has no sheet with cells. Use the workbook that holds the data.",
)
