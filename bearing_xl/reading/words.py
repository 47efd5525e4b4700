"""Labels reduced to a set of meanings, so that language, spelling and word order do not matter."""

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
plate plates pelat plat baja steel shim shims lembaran sheet
layer layers lapis lapisan
thickness tebal ketebalan thick thk tbl
number jumlah banyak banyaknya count no num jml nos
cover covers penutup selimut
exterior outer external luar eksternal eksterior terluar
length panjang pjg
width lebar lbr breadth
height tinggi ketinggian
diameter dia diam garis_tengah
area luas luasan
girder gelagar grider beam balok
flange sayap flens
load loads beban
force forces gaya
dead mati
live hidup
reaction reaksi
movement gerakan pergerakan perpindahan displacement translation translasi pergeseran
deformation deformasi
horizontal horisontal lateral
vertical vertikal
longitudinal memanjang
transverse melintang transversal
rotation rotations rotasi perputaran putaran putaran_sudut sudut_putar sudut_rotasi rotation_angle rotational
tolerance toleransi
axis sumbu
shear geser
modulus moduli
hardness kekerasan
stress tegangan
strain regangan
strength kuat kekuatan
yield leleh ulur luluh
fatigue fatik fatig lelah kelelahan
limit batas threshold ambang batasan
allowable ijin izin diijinkan diizinkan allowed permissible
required perlu diperlukan needed dibutuhkan kebutuhan req
minimum min terkecil lower least
maximum max maks maksimum maksimal terbesar upper greatest
compressive tekan compression kompresi
service layan serviceability sls
factor faktor
shape bentuk
type tipe jenis
bolt bolts baut angkur anchor anchors jangkar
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
factored terfaktor
"""
# Words that tell nothing apart.
_FILLER = """
yang of the for on in at to a an and dan di pada untuk dari akibat due by per satu one each tiap setiap masing single
used digunakan dipakai pakai dipilih chosen selected provided adopted actual aktual terpasang nilai value data besar
calculated hasil perhitungan hitung computed analisis analysis rata average mean kondisi state unfactored saja only
about around terhadap arah direction nominal
"""
FILLER = frozenset(_FILLER.split())
# Words that are often left out. They count only between labels that are otherwise alike.
SOFT = frozenset({"bearing", "rubber", "internal", "design", "service"})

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
    joined = _PAIRS.sub(lambda pair: _MEANING[pair[0].replace(" ", "_")], fold(text))
    return frozenset(_MEANING.get(word, word) for word in re.findall(r"[^\W_]+", joined) if word not in FILLER)


def is_word(text: str) -> bool:
    return fold(text) in _MEANING
