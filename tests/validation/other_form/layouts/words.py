"""What sheets call things: "Indonesian; English; symbols", with "|" between the choices.

The wordings are model-written, from the guideline's Lampiran B and E and from published calculations. They are kept
apart from the finder's vocabulary on purpose: copy nothing from there to here.
"""

TABLE = """
dead_load: Beban Mati|Beban mati rencana|Reaksi beban mati|Reaksi akibat beban mati|Beban mati layan|Beban permanen;
    Dead load|Dead load reaction|Service dead load|Unfactored dead load|Permanent load; PDL|P_DL|DL|Pdl
live_load: Beban Hidup|Beban hidup rencana|Reaksi beban hidup|Reaksi akibat beban hidup|Beban lalu lintas;
    Live load|Live load reaction|Service live load|Unfactored live load|Traffic load; PLL|P_LL|LL|Pll
movement: Perpindahan Memanjang jembatan|Gerakan Horizontal Bangunan Atas|Perpindahan|Pergerakan horisontal|
    Total Deformasi Geser Rencana|Pergeseran memanjang; Horizontal movement|Longitudinal displacement|
    Design shear deformation|Total service movement|Horizontal translation; Δs|δo|delta_0|Δ_s
rotation_x: Rotasi|Rotasi Hasil Perhitungan|Perputaran|Rotasi ujung gelagar|Putaran sudut|Sudut rotasi;
    Rotation|Calculated rotation|Girder end rotation|Service rotation|Rotation about transverse axis; θ|θx|θ_x
rotation_z: Rotasi terhadap sumbu memanjang|Perputaran terhadap sumbu memanjang|Rotasi sumbu z|
    Rotasi Layan akibat Beban Total terhadap Sumbu Memanjang; Rotation about longitudinal axis|Rotation about z|
    Service rotation about the longitudinal axis|Calculated rotation, z axis; θz|θ_z
rotation_tolerance: Toleransi Rotasi|Toleransi rotasi pelaksanaan|Toleransi perputaran|Rotasi toleransi konstruksi;
    Rotation tolerance|Construction rotation tolerance|Rotation allowance|Allowance for rotation uncertainties;
length: Panjang Bantalan|Panjang|Panjang Elastomer|Panjang perletakan|Panjang bantalan karet|Pjg. bantalan;
    Bearing length|Length|Pad length|Length of bearing|Length (parallel to span); L
width: Lebar Bantalan|Lebar|Lebar Elastomer|Lebar perletakan|Lebar bantalan karet|Lebar bearing pad;
    Bearing width|Width|Pad width|Width of bearing|Width (across the bridge); W
diameter: Diameter Bantalan|Diameter|Diameter elastomer|Garis tengah bantalan|Dia. perletakan;
    Bearing diameter|Diameter|Pad diameter|Dia. of bearing; D
girder_width: Lebar Girder|Lebar Sayap Gelagar|Lebar flens bawah|Lebar gelagar|Lebar Grider;
    Girder width|Bottom flange width|Flange width|Beam flange width;
layer_thickness: Tebal Lapisan|Ketebalan Lapisan Karet Internal|Tebal Lapisan Internal|Tebal lapis karet dalam|
    Tebal tiap lapis elastomer|Tebal 1 lapis karet; Internal layer thickness|Thickness of one rubber layer|
    Elastomer layer thickness|Interior layer thk.|Inner rubber layer thickness; hri|h_ri|h ri
pad_thickness: Tebal bantalan|Tebal karet|Tebal elastomer|Tebal lapisan karet|Ketebalan bantalan;
    Pad thickness|Elastomer thickness|Rubber thickness|Thickness of pad; hri|h_ri
cover_thickness: Tebal lapisan penutup|Tebal Lapisan Penutup Atas dan Bawah (masing masing)|Tebal cover|
    Tebal selimut karet atas/bawah|Tebal lapis luar; Cover thickness|Cover layer thickness|External layer thickness|
    Top and bottom cover (each)|Outer layer thk.; hcover|h_cover|h cover
layers: Jumlah Lapisan|Jumlah Lapisan Karet Internal|Jumlah Lapisan Karet (Tidak Termasuk Lapisan Luar/Cover)|
    Jml. lapis karet dalam|Banyaknya lapisan internal; Number of internal layers|No. of interior elastomer layers|
    Number of rubber layers (excluding covers)|Internal layers; n|nint|n_int
plate_thickness: Tebal pelat baja|Tebal Pelat yang digunakan|Tebal plat|Ketebalan plat baja|Tebal pelat penguat;
    Steel plate thickness|Shim thickness|Reinforcement thickness|Steel laminate thickness|Plate thickness provided;
    hs|h_s
shear_modulus: Modulus Geser|Modulus Geser Elastomer|Modulus geser karet|Mod. geser;
    Shear modulus|Elastomer shear modulus|Shear modulus of rubber|Modulus of rigidity; G
hardness: Hardness|Kekerasan|Kekerasan karet|Kekerasan nominal elastomer;
    Hardness|Durometer|Elastomer hardness|Nominal hardness;
yield_strength: Mutu pelat baja|Batas ulur pelat baja|Tegangan leleh plat|Kuat leleh pelat baja|Fy Pelat;
    Plate yield strength|Yield stress of steel plates|Shim yield strength|Steel yield strength; Fy|fy|F_y
fatigue_threshold: Batas fatik|Konstanta Amplitudo Fatik|Batas fatigue|Ambang batas fatik|Batas kelelahan;
    Fatigue threshold|Constant Amplitude Fatigue Threshold|Fatigue limit|Fatigue threshold stress; FTH|ΔFTH|F_TH
bolts: Jumlah Bolt|Jumlah angkur pakai|Jumlah baut|Jumlah baut angkur;
    Number of bolts|Anchor bolts provided|No. of anchor bolts|Bolt count;
bolt_diameter: Diameter Bolt|Diameter baut|Diameter angkur|Dia. baut angkur;
    Bolt diameter|Anchor bolt diameter|Anchor dia.|Diameter of bolts;
bolt_yield_strength: Mutu Bolt|fy bolt|Mutu baut|Tegangan leleh angkur;
    Bolt yield strength|Anchor yield stress|Bolt fy|Yield strength of bolts;
type: Tipe Bantalan|Jenis bantalan|Tipe perletakan|Jenis elastomer; Bearing type|Type of bearing|Pad type|Type;
plain: Polos|Bantalan polos|Karet polos; Plain|Plain pad|Plain elastomeric pad;
laminated: Berlapis|Berlapis pelat baja|Steel-Reinforced Bearing; Laminated|Steel-reinforced|Steel laminated;
shear_deformation: Mengalami Deformasi Geser?|Terjadi deformasi geser?|Deformasi geser diijinkan?|Ada deformasi geser?;
    Subject to shear deformation?|Shear deformation permitted?|Shear deformation?|Bearing deforms in shear?;
yes: ya|yes; yes|Yes;
no: tidak|Tidak; no|No;
span: Panjang bentang|Bentang jembatan|Panjang jembatan|Panjang gelagar; Span length|Span|Girder length;
bridge_width: Lebar jembatan|Lebar lantai kendaraan|Lebar trotoar; Bridge width|Deck width|Roadway width;
slab: Tebal pelat lantai|Tebal slab beton|Tebal lapisan aspal; Deck slab thickness|Asphalt layer thickness;
girders: Jumlah gelagar|Jumlah lajur; Number of girders|Number of lanes;
total_load: Total Beban Kompresi|Beban total|Total Beban Tekan Unfactored; Total load|Total service load; PT|P_T
factored_dead: Beban mati terfaktor|Beban mati ultimit; Factored dead load|Dead load (ULS);
factored_live: Beban hidup terfaktor|Beban hidup ultimit; Factored live load|Live load (ULS);
area: Luas Area Bantalan|Luas|Luas elastomer; Bearing area|Plan area; A
shape_factor: Faktor Bentuk|Shape Faktor; Shape factor; S
stress_total: Tegangan rata-rata akibat beban total|Tegangan tekan total; Compressive stress, total load|
    Average total stress; σs|σ_s
stress_live: Tegangan akibat beban hidup|Tegangan tekan (beban hidup); Live load stress|Stress due to live load; σL
elastomer_thickness: Ketebalan total elastomer|Total Tebal Elastomer saja|Tebal total karet;
    Total elastomer thickness|Total rubber thickness; hrt|h_rt
plates: Jumlah Lapisan pelat|Jumlah plat baja|Jumlah Lapisan Pelat Baja; Number of steel plates|No. of shims;
height: Ketebalan Total Bantalan|Tinggi total bantalan; Total bearing thickness|Overall height; H
design_rotation_x: Rotasi total (dengan toleransi)|Rotasi + toleransi; Rotation including tolerance|
    Design rotation (with tolerance);
rotation_stress_x: 0.5 G.S (L/hri)^2 θ/n|Tegangan minimum akibat rotasi arah L; 0.5 G S (L/hri)² θ/n|
    Stress required for rotation, along L;
plate_service: Tebal pelat perlu (kondisi layan)|Tebal plat minimum, layan; Required plate thickness (service);
plate_fatigue: Tebal pelat perlu (kondisi fatik)|Tebal plat minimum, fatik; Required plate thickness (fatigue);
check_stress: Kontrol tegangan delaminasi|Cek σs ≤ {cap} MPa; Check σs ≤ {cap} MPa|Stress check ({cap} MPa limit);
check_stress_gs: Kontrol σs ≤ {gs} G S|Cek tegangan terhadap {gs} GS; Check σs ≤ {gs} G S|Stress check ({gs} GS);
check_shear: Cek Deformasi Geser|Kontrol hrt ≥ 2Δs; Shear deformation check|Check hrt ≥ 2Δs;
check_rotation: Kontrol rotasi|Cek Rotasi; Rotation check|Check rotation;
check_stability: Cek Stabilitas|Kontrol stabilitas; Stability check|Check stability;
check_plate: Kontrol tebal pelat|Cek tebal plat; Plate thickness check|Check reinforcement;
status: OK/NG|memenuhi/tidak memenuhi|AMAN/TIDAK AMAN|OK/TIDAK OK; OK/NG|OK/NOT OK|PASS/FAIL|O.K./N.G.;
title: PERHITUNGAN BANTALAN ELASTOMER|Perancangan Bantalan Karet Jembatan|DESAIN PERLETAKAN ELASTOMER;
    ELASTOMERIC BEARING DESIGN|Bridge Bearing Pad Calculation|Elastomeric bearing check to SE 10/2015;
loads: Diketahui :|I. INPUT PARAMETER|Data Beban; Given:|A. Loads and movements|Design data;
geometry: II. GEOMETRI BANTALAN|Asumsi dimensi|Data Elastomer; B. Bearing geometry|Bearing properties;
common: Data umum (semua bantalan)|Data bahan, berlaku untuk semua perletakan; Common data (all bearings);
workings: Perhitungan|Analisis dan kontrol; Calculation|Design checks;
summary: Resume|RANGKUMAN HASIL PERHITUNGAN|Rekapitulasi; Summary|Adopted bearing;
bridge: Data jembatan|Data teknis jembatan; Bridge data|Project data;
bearing_sheet: Elastomer|Bantalan|Sheet1|Input Data|Perletakan; Bearing|Sheet1|Input|Pad design;
working_sheet: Hitungan|Cek Desain; Calcs|Design Checks;
names: Abutmen 1/Pilar 1/Pilar 2/Abutmen 2|A1/P1/P2/A2|Tipe 1/Tipe 2/Tipe 3/Tipe 4;
    Abutment A/Pier 1/Pier 2/Abutment B|BRG-1/BRG-2/BRG-3/BRG-4|A1/P1/P2/A2;
name: Lokasi|Perletakan|Nama; Location|Bearing|Mark;
header: Uraian/Simbol/Nilai/Satuan|Parameter/Notasi/Besaran/Sat.; Description/Symbol/Value/Unit;
count: buah|lapis|bh|; nos.|-|;
cover_page: Sampul/LAPORAN PERHITUNGAN STRUKTUR JEMBATAN/Tahun anggaran; Cover/BRIDGE DESIGN REPORT/Year;
girder_page: Gelagar/PERENCANAAN GELAGAR BAJA/Panjang/Lebar/Tinggi/Tebal pelat badan/Fy/Beban mati/Beban hidup;
    Girder/STEEL GIRDER DESIGN/Length/Width/Depth/Web plate thickness/Fy/Dead load/Live load;
"""


def _parse(table):
    for line in table.strip().replace("\n    ", " ").splitlines():
        key, _, rest = line.partition(":")
        columns = [[word.strip() for word in column.split("|")] for column in rest.split(";")]
        yield key, dict(zip(("id", "en", "symbol"), columns, strict=True))


WORDS = dict(_parse(TABLE))
