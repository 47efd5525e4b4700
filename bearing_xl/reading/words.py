"""Labels reduced to a set of meanings, so that language, spelling and word order do not matter."""

import difflib
import re
import unicodedata
from functools import lru_cache

_GREEK = {"θ": "theta", "ϑ": "theta", "σ": "sigma", "δ": "delta", "∆": "delta", "ε": "epsilon", "γ": "gamma", "φ": "ø"}

# The first word of each line stands for the others. An underscore joins two words that mean one thing.
_SYNONYMS = """
bearing bearings bantalan perletakan peletakan landasan tumpuan pad pads
rubber karet elastomer elastomeric elastomerik neoprene
internal interior inner dalam inti
design rencana desain
plate plates pelat plat baja steel shim shims lembaran sheet laminate laminates reinforcement penguat perkuatan
layer layers lapis lapisan 1_lapis 1_lapisan 1_layer
thickness tebal ketebalan thick thk tbl
number jumlah banyak banyaknya count no num jml nos qty quantity
cover covers penutup selimut
exterior outer external luar eksternal eksterior terluar
length panjang pjg
width lebar lbr breadth
height tinggi ketinggian
diameter dia diam garis_tengah
area luas luasan
girder gelagar grider beam balok pci
flange sayap flens
load loads beban
force forces gaya
dead mati
live hidup
reaction reaksi
movement gerakan pergerakan perpindahan displacement translation translasi pergeseran
deformation deformasi deforms
horizontal horisontal lateral
vertical vertikal
longitudinal memanjang
transverse melintang transversal
rotation rotations rotasi perputaran putaran putaran_sudut sudut_putar sudut_rotasi rotation_angle rotational
tolerance toleransi uncertainty uncertainties ketidakpastian
axis sumbu sb
shear geser rigidity shears
modulus moduli mod
hardness kekerasan
stress tegangan
strain regangan
strength kuat kekuatan
yield leleh ulur luluh
fatigue fatik fatig lelah kelelahan
limit batas threshold ambang batasan
allowable ijin izin diijinkan diizinkan allowed permissible permitted
required perlu diperlukan needed dibutuhkan kebutuhan req
minimum min minimal terkecil lower least lower_bound lower_limit batas_bawah
maximum max maks maksimum maksimal terbesar upper greatest upper_bound upper_limit batas_atas
compressive tekan compression kompresi
service layan serviceability sls
factor faktor
shape bentuk
type tipe jenis
bolt bolts baut angkur anchor anchors jangkar angker anchor_rod anchor_rods
hole holes lubang
stiffness kekakuan
stability stabilitas kestabilan
deflection defleksi lendutan penurunan
grade mutu
name nama
total overall keseluruhan
top atas
bottom bawah
span bentang bentangan
bridge jembatan
factored terfaktor berfaktor
subject subjected mengalami terjadi
with dengan termasuk including incl inclusive plus
ultimate ultimit uls
seismic gempa earthquake seismik
wind angin
check checks cek kontrol control periksa pemeriksaan pengecekan syarat persyaratan verification verifikasi
conclusion kesimpulan verdict result results simpulan
additional tambahan superimposed added sdl
capacity kapasitas daya_dukung tahanan resistance
moment momen
weight berat
spacing jarak spasi
ratio rasio
creep rangkak
shrinkage susut
temperature suhu temperatur thermal termal
side sisi samping edge tepi
equivalent ekuivalen ekivalen
brake rem braking
lane lajur jalur
truck truk
half setengah
slab lantai deck dek
pier pilar kolom column dinding wall
concrete beton
pedestal dudukan plinth mortar sole masonry
pile tiang fondasi pondasi foundation footing
rebar tulangan rebars strand tendon
footway trotoar sidewalk
diaphragm diafragma
railing sandaran parapet
asphalt aspal perkerasan
web badan
road jalan carriageway roadway
"""
# Words that tell nothing apart.
_FILLER = """
yang of the for on in at to a an and dan di pada untuk dari akibat due by per satu one each tiap setiap masing single
used digunakan dipakai pakai dipilih chosen selected provided adopted actual aktual terpasang nilai value data besar
calculated hasil perhitungan hitung computed analisis analysis rata average mean kondisi state unfactored saja only
about around terhadap arah direction nominal ada apakah is konstruksi construction pelaksanaan
"""
FILLER = frozenset(_FILLER.split())
# Words that are often left out. They count only between labels that are otherwise alike.
SOFT = frozenset({"bearing", "rubber", "internal", "design", "service"})

_SHORTEST_SLIP = 4
_SLIP = 0.8  # The likeness of two words of five letters that differ in one.

_MEANING = {word: line.split()[0] for line in _SYNONYMS.strip().splitlines() for word in line.split()}
_PAIRS = re.compile("|".join(rf"\b{word.replace('_', '[ _]')}\b" for word in _MEANING if "_" in word))


def fold(text: str) -> str:
    """Lower case, with no accents, and Greek letters by name."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text).lower() if unicodedata.category(c)[0] != "M")
    return "".join(_GREEK.get(letter, letter) for letter in plain)


def squash(text: str) -> str:
    """Only the letters and digits, so that h_ri, hri and "h ri" are alike."""
    return re.sub(r"[\W_]", "", fold(text)).replace("tetha", "theta")


@lru_cache(maxsize=20_000)
def meanings(text: str) -> frozenset[str]:
    joined = _PAIRS.sub(lambda pair: _MEANING[pair[0].replace(" ", "_")], fold(text).replace("+", " with "))
    return frozenset(_MEANING.get(word, word) for word in re.findall(r"[^\W_]+", joined) if word not in FILLER)


@lru_cache(maxsize=20_000)
def respelt(word: str) -> str:
    """The meaning of the known word that this one is a slip for, or else the word itself."""
    if len(word) < _SHORTEST_SLIP or word in _MEANING:
        return word
    alike = [known for known in _MEANING if known[0] == word[0] and abs(len(known) - len(word)) < 2]
    close = difflib.get_close_matches(word, alike, 1, _SLIP)
    return _MEANING[close[0]] if close else word


def is_word(text: str) -> bool:
    return fold(text) in _MEANING
