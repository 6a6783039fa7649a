<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
<!-- Translated by a language model, and not reviewed by a native speaker. -->
<context>
<name>HotspotStatistics</name>
<message>
<source>Support</source>
<translation>Dukungan</translation>
</message>
<message>
<source>The share, from 0 to 1, of all the evidence for a cluster that comes from windows which hold this location. The most likely cluster is drawn from it. It is not a probability.</source>
<translation>Bagian, dari 0 sampai 1, dari seluruh bukti adanya klaster yang berasal dari jendela yang memuat lokasi ini. Klaster yang paling mungkin ditentukan darinya. Nilai ini bukan peluang.</translation>
</message>
<message>
<source>Support for its cluster</source>
<translation>Dukungan untuk klasternya</translation>
</message>
<message>
<source>The location's support for the significant cluster that it belongs to, or else for the one that it has most support for. The map is shaded by it. If no cluster is significant, it is the support for the most likely one.</source>
<translation>Dukungan lokasi untuk klaster signifikan tempatnya berada, atau jika tidak ada, untuk klaster yang paling didukungnya. Peta diwarnai menurut nilai ini. Jika tidak ada klaster yang signifikan, ini adalah dukungan untuk klaster yang paling mungkin.</translation>
</message>
<message>
<source>Cluster supported</source>
<translation>Klaster yang didukung</translation>
</message>
<message>
<source>The number of the cluster that clu_supp is for. NULL if there is none.</source>
<translation>Nomor klaster yang dimaksud oleh clu_supp. NULL jika tidak ada.</translation>
</message>
<message>
<source>Strength</source>
<translation>Kekuatan</translation>
</message>
<message>
<source>The test statistic T: the logarithm of 1 plus the weighted sum of the windows' likelihood ratios.</source>
<translation>Statistik uji T: logaritma dari 1 ditambah jumlah berbobot rasio likelihood semua jendela.</translation>
</message>
<message>
<source>In the core</source>
<translation>Di dalam inti</translation>
</message>
<message>
<source>How many of the cluster's locations have a support of 0.9 or more.</source>
<translation>Banyaknya lokasi klaster yang memiliki dukungan 0,9 atau lebih.</translation>
</message>
<message>
<source>Response</source>
<translation>Respons</translation>
</message>
<message>
<source>1, or 2 for the second response.</source>
<translation>1, atau 2 untuk respons kedua.</translation>
</message>
<message>
<source>Term</source>
<translation>Suku</translation>
</message>
<message>
<source>The intercept, a predictor, or a category's level as &lt;field&gt;_&lt;level&gt;.</source>
<translation>Intersep, prediktor, atau taraf suatu kategori dalam bentuk &lt;field&gt;_&lt;level&gt;.</translation>
</message>
<message>
<source>Coefficient</source>
<translation>Koefisien</translation>
</message>
<message>
<source>The effect of one more unit, on the model's scale.</source>
<translation>Pengaruh tambahan satu satuan, pada skala model.</translation>
</message>
<message>
<source>Standard error</source>
<translation>Galat baku</translation>
</message>
<message>
<source>The coefficient's error if the model is right.</source>
<translation>Galat koefisien jika modelnya benar.</translation>
</message>
<message>
<source>Robust error</source>
<translation>Galat robust</translation>
</message>
<message>
<source>Count models: the error that allows for overdispersion.</source>
<translation>Model cacah: galat yang memperhitungkan overdispersi.</translation>
</message>
<message>
<source>z</source>
<translation>z</translation>
</message>
<message>
<source>The estimate divided by its model-based standard error.</source>
<translation>Dugaan dibagi galat bakunya yang berbasis model.</translation>
</message>
<message>
<source>p-value</source>
<translation>Nilai-p</translation>
</message>
<message>
<source>The two-sided Wald test, from the model-based error.</source>
<translation>Uji Wald dua sisi, dari galat berbasis model.</translation>
</message>
<message>
<source>Robust p-value</source>
<translation>Nilai-p robust</translation>
</message>
<message>
<source>The two-sided Wald test, from the robust error.</source>
<translation>Uji Wald dua sisi, dari galat robust.</translation>
</message>
<message>
<source>Rate ratio</source>
<translation>Rasio angka kejadian</translation>
</message>
<message>
<source>Count models: what one more unit multiplies the rate by.</source>
<translation>Model cacah: faktor pengali angka kejadian untuk tambahan satu satuan.</translation>
</message>
<message>
<source>VIF</source>
<translation>VIF</translation>
</message>
<message>
<source>The variance inflation factor. Above 10, the term nearly repeats others.</source>
<translation>Faktor inflasi ragam. Di atas 10, suku ini hampir mengulang suku lain.</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Batas bawah</translation>
</message>
<message>
<source>The lower 95% limit of the rate ratio. It rests on the robust error if the counts are overdispersed.</source>
<translation>Batas bawah 95% rasio angka kejadian. Batas ini memakai galat robust jika cacah mengalami overdispersi.</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Batas atas</translation>
</message>
<message>
<source>The upper 95% limit of the rate ratio.</source>
<translation>Batas atas 95% rasio angka kejadian.</translation>
</message>
<message>
<source>{estimate}, lower limit</source>
<translation>{estimate}, batas bawah</translation>
</message>
<message>
<source>The lower end of the 95% interval of {field}.</source>
<translation>Ujung bawah selang 95% untuk {field}.</translation>
</message>
<message>
<source>{estimate}, upper limit</source>
<translation>{estimate}, batas atas</translation>
</message>
<message>
<source>The upper end of the 95% interval of {field}.</source>
<translation>Ujung atas selang 95% untuk {field}.</translation>
</message>
<message>
<source>Cases</source>
<translation>Kasus</translation>
</message>
<message>
<source>The location's cases.</source>
<translation>Kasus di lokasi ini.</translation>
</message>
<message>
<source>Expected</source>
<translation>Harapan</translation>
</message>
<message>
<source>The cases that the location would have at the whole map's rates, or the expected cases that you gave.</source>
<translation>Kasus yang akan dimiliki lokasi ini pada angka seluruh peta, atau kasus harapan yang Anda berikan.</translation>
</message>
<message>
<source>Population</source>
<translation>Populasi</translation>
</message>
<message>
<source>The location's population.</source>
<translation>Populasi lokasi ini.</translation>
</message>
<message>
<source>Crude rate</source>
<translation>Angka kasar</translation>
</message>
<message>
<source>Cases for every 100,000 people; in a year, if the data say what time they cover.</source>
<translation>Kasus per 100.000 orang; per tahun, jika data menyebutkan waktu yang dicakupnya.</translation>
</message>
<message>
<source>Observed / expected</source>
<translation>Teramati / harapan</translation>
</message>
<message>
<source>Observed cases divided by expected cases: the standardised ratio. 1.5 means 50% more than expected.</source>
<translation>Kasus teramati dibagi kasus harapan: rasio terbakukan. 1,5 berarti 50% lebih banyak daripada harapan.</translation>
</message>
<message>
<source>Standardised rate</source>
<translation>Angka terbakukan</translation>
</message>
<message>
<source>The rate per 100,000 that the location would have with the standard population's mix of categories.</source>
<translation>Angka per 100.000 yang akan dimiliki lokasi ini dengan komposisi kategori populasi baku.</translation>
</message>
<message>
<source>Smoothed risk</source>
<translation>Risiko terhaluskan</translation>
</message>
<message>
<source>Observed cases divided by expected cases, moved towards the ratios of other locations. The fewer cases a location has, the further it is moved.</source>
<translation>Kasus teramati dibagi kasus harapan, yang digeser ke arah rasio lokasi lain. Makin sedikit kasus suatu lokasi, makin jauh pergeserannya.</translation>
</message>
<message>
<source>Chance above the threshold</source>
<translation>Peluang di atas ambang</translation>
</message>
<message>
<source>The chance, from 0 to 1, that the location's true relative risk is above the threshold.</source>
<translation>Peluang, dari 0 sampai 1, bahwa risiko relatif sebenarnya di lokasi ini berada di atas ambang.</translation>
</message>
<message>
<source>Reliability</source>
<translation>Keandalan</translation>
</message>
<message>
<source>1 if the location has at least 20 cases. With fewer it is 0, and the unsmoothed rates are unreliable.</source>
<translation>1 jika lokasi memiliki sedikitnya 20 kasus. Jika kurang, nilainya 0, dan angka yang tidak dihaluskan tidak andal.</translation>
</message>
<message>
<source>unreliable</source>
<translation>tidak andal</translation>
</message>
<message>
<source>Cases before</source>
<translation>Kasus sebelum</translation>
</message>
<message>
<source>The cases of the earlier period.</source>
<translation>Kasus pada periode awal.</translation>
</message>
<message>
<source>Cases after</source>
<translation>Kasus sesudah</translation>
</message>
<message>
<source>The cases of the later period.</source>
<translation>Kasus pada periode akhir.</translation>
</message>
<message>
<source>Rate before</source>
<translation>Angka sebelum</translation>
</message>
<message>
<source>Cases for every 100,000 people in a year, in the earlier period.</source>
<translation>Kasus per 100.000 orang per tahun, pada periode awal.</translation>
</message>
<message>
<source>Rate after</source>
<translation>Angka sesudah</translation>
</message>
<message>
<source>Cases for every 100,000 people in a year, in the later period.</source>
<translation>Kasus per 100.000 orang per tahun, pada periode akhir.</translation>
</message>
<message>
<source>The later rate divided by the earlier one: 1.5 is a rise of 50%. In a relative comparison it is then divided by the whole map's ratio. NULL if the earlier period has no cases.</source>
<translation>Angka periode akhir dibagi angka periode awal: 1,5 berarti naik 50%. Dalam perbandingan relatif, hasilnya lalu dibagi rasio seluruh peta. NULL jika periode awal tidak memiliki kasus.</translation>
</message>
<message>
<source>The two-sided p-value of this location alone. Judge by the adjusted one.</source>
<translation>Nilai-p dua sisi untuk lokasi ini saja. Gunakan nilai-p tersesuaikan untuk menilai.</translation>
</message>
<message>
<source>Adjusted p-value</source>
<translation>Nilai-p tersesuaikan</translation>
</message>
<message>
<source>The p-value after allowing for having tested every location (the false discovery rate).</source>
<translation>Nilai-p setelah memperhitungkan bahwa semua lokasi diuji (laju temuan palsu).</translation>
</message>
<message>
<source>Change</source>
<translation>Perubahan</translation>
</message>
<message>
<source>1 for a clear rise, -1 for a clear fall, and 0 otherwise. It follows the adjusted p-value.</source>
<translation>1 untuk kenaikan yang jelas, -1 untuk penurunan yang jelas, dan 0 untuk lainnya. Nilainya mengikuti nilai-p tersesuaikan.</translation>
</message>
<message>
<source>clear rise</source>
<translation>jelas naik</translation>
</message>
<message>
<source>clear fall</source>
<translation>jelas turun</translation>
</message>
<message>
<source>Unusual</source>
<translation>Tidak lazim</translation>
</message>
<message>
<source>1 or -1 if the change is above or below the whole map's even beyond the usual ups and downs of its locations, and 0 otherwise.</source>
<translation>1 atau -1 jika perubahannya di atas atau di bawah perubahan seluruh peta, bahkan melampaui naik turun yang lazim di lokasi-lokasinya, dan 0 untuk lainnya.</translation>
</message>
<message>
<source>yes</source>
<translation>ya</translation>
</message>
<message>
<source>Value</source>
<translation>Nilai</translation>
</message>
<message>
<source>The location's value, or its number of incidents.</source>
<translation>Nilai lokasi ini, atau jumlah kejadiannya.</translation>
</message>
<message>
<source>Neighbours</source>
<translation>Tetangga</translation>
</message>
<message>
<source>The number of neighbours. With none, no test is made.</source>
<translation>Jumlah tetangga. Tanpa tetangga, tidak ada uji.</translation>
</message>
<message>
<source>Gi* z-score</source>
<translation>Skor-z Gi*</translation>
</message>
<message>
<source>How far the location and its neighbours together are above the average, in standard deviations.</source>
<translation>Seberapa jauh lokasi ini bersama tetangganya berada di atas rata-rata, dalam simpangan baku.</translation>
</message>
<message>
<source>1 for a hot spot, -1 for a cold spot, and 0 otherwise. It follows the adjusted p-value.</source>
<translation>1 untuk hotspot, -1 untuk coldspot, dan 0 untuk lainnya. Nilainya mengikuti nilai-p tersesuaikan.</translation>
</message>
<message>
<source>Hot spot</source>
<translation>Hotspot</translation>
</message>
<message>
<source>The rank of a group of adjoining hot locations; 1 has the most incidents, or is the strongest.</source>
<translation>Peringkat kelompok lokasi hotspot yang bersebelahan; 1 memiliki kejadian terbanyak, atau yang terkuat.</translation>
</message>
<message>
<source>Own score</source>
<translation>Skor sendiri</translation>
</message>
<message>
<source>The location's value or standardised rate, in standard deviations from the mean.</source>
<translation>Nilai atau angka terbakukan lokasi ini, dalam simpangan baku dari rata-rata.</translation>
</message>
<message>
<source>Neighbours' score</source>
<translation>Skor tetangga</translation>
</message>
<message>
<source>The mean score of the location's neighbours.</source>
<translation>Rata-rata skor tetangga lokasi ini.</translation>
</message>
<message>
<source>Local Moran's I</source>
<translation>Indeks Moran lokal</translation>
</message>
<message>
<source>Positive where a location is like its neighbours, and negative where it is unlike them.</source>
<translation>Positif jika lokasi mirip dengan tetangganya, dan negatif jika berbeda.</translation>
</message>
<message>
<source>High among high neighbours</source>
<translation>Tinggi di antara tetangga yang tinggi</translation>
</message>
<message>
<source>Low among low neighbours</source>
<translation>Rendah di antara tetangga yang rendah</translation>
</message>
<message>
<source>High among low neighbours</source>
<translation>Tinggi di antara tetangga yang rendah</translation>
</message>
<message>
<source>Low among high neighbours</source>
<translation>Rendah di antara tetangga yang tinggi</translation>
</message>
<message>
<source>Quadrant</source>
<translation>Kuadran</translation>
</message>
<message>
<source>HH, LL, HL or LH: whether the location, and then its neighbours, are above (H) or below (L) the mean.</source>
<translation>HH, LL, HL, atau LH: apakah lokasi ini, lalu tetangganya, berada di atas (H) atau di bawah (L) rata-rata.</translation>
</message>
<message>
<source>Pattern</source>
<translation>Pola</translation>
</message>
<message>
<source>The quadrant where the adjusted p-value is significant, and "none" where it is not.</source>
<translation>Kuadran jika nilai-p tersesuaikan signifikan, dan "none" jika tidak.</translation>
</message>
<message>
<source>Incidents</source>
<translation>Kejadian</translation>
</message>
<message>
<source>The total in the hot spot. NULL unless the values are counts.</source>
<translation>Jumlah di dalam hotspot. NULL kecuali nilainya berupa cacahan.</translation>
</message>
<message>
<source>Share of incidents</source>
<translation>Bagian dari kejadian</translation>
</message>
<message>
<source>The hot spot's share of all incidents, from 0 to 1.</source>
<translation>Bagian hotspot dari seluruh kejadian, dari 0 sampai 1.</translation>
</message>
<message>
<source>Share of area</source>
<translation>Bagian dari luas</translation>
</message>
<message>
<source>The hot spot's share of the whole area, from 0 to 1. NULL for points.</source>
<translation>Bagian hotspot dari seluruh luas, dari 0 sampai 1. NULL untuk titik.</translation>
</message>
<message>
<source>Share of population</source>
<translation>Bagian dari populasi</translation>
</message>
<message>
<source>The hot spot's share of the population, from 0 to 1.</source>
<translation>Bagian hotspot dari populasi, dari 0 sampai 1.</translation>
</message>
<message>
<source>Mean</source>
<translation>Rata-rata</translation>
</message>
<message>
<source>The mean value of the hot spot's locations.</source>
<translation>Nilai rata-rata lokasi-lokasi di dalam hotspot.</translation>
</message>
<message>
<source>Highest z-score</source>
<translation>Skor-z tertinggi</translation>
</message>
<message>
<source>The highest Gi* z-score in the hot spot.</source>
<translation>Skor-z Gi* tertinggi di dalam hotspot.</translation>
</message>
<message>
<source>Observed count</source>
<translation>Cacah teramati</translation>
</message>
<message>
<source>The count, added up over the location's rows.</source>
<translation>Cacah yang dijumlahkan dari baris-baris lokasi itu.</translation>
</message>
<message>
<source>Exposure</source>
<translation>Paparan</translation>
</message>
<message>
<source>The population or, after adjusting for categories, the expected count.</source>
<translation>Populasi atau, setelah disesuaikan terhadap kategori, cacah harapan.</translation>
</message>
<message>
<source>Fitted count</source>
<translation>Cacah dugaan</translation>
</message>
<message>
<source>The count that the model expects.</source>
<translation>Cacah yang diharapkan oleh model.</translation>
</message>
<message>
<source>Residual</source>
<translation>Sisaan</translation>
</message>
<message>
<source>Observed minus fitted, in standard deviations (Pearson).</source>
<translation>Nilai teramati dikurangi dugaan, dalam simpangan baku (Pearson).</translation>
</message>
<message>
<source>Significant predictors</source>
<translation>Prediktor signifikan</translation>
</message>
<message>
<source>The predictors that are significant here, separated by commas.</source>
<translation>Prediktor yang signifikan di sini, dipisahkan koma.</translation>
</message>
<message>
<source>Group</source>
<translation>Kelompok</translation>
</message>
<message>
<source>One number for each set of significant predictors; 1 is the commonest.</source>
<translation>Satu nomor untuk setiap himpunan prediktor signifikan; 1 adalah yang paling umum.</translation>
</message>
<message>
<source>Coefficient of &lt;term&gt;</source>
<translation>Koefisien &lt;term&gt;</translation>
</message>
<message>
<source>The local coefficient, for one unit of the predictor.</source>
<translation>Koefisien lokal, untuk satu satuan prediktor.</translation>
</message>
<message>
<source>Standard error of &lt;term&gt;</source>
<translation>Galat baku &lt;term&gt;</translation>
</message>
<message>
<source>The standard error of the local coefficient.</source>
<translation>Galat baku koefisien lokal.</translation>
</message>
<message>
<source>z of &lt;term&gt;</source>
<translation>z untuk &lt;term&gt;</translation>
</message>
<message>
<source>The coefficient divided by its standard error.</source>
<translation>Koefisien dibagi galat bakunya.</translation>
</message>
<message>
<source>p-value of &lt;term&gt;</source>
<translation>Nilai-p &lt;term&gt;</translation>
</message>
<message>
<source>Two-sided, before any adjustment for the many tests.</source>
<translation>Dua sisi, sebelum penyesuaian apa pun untuk banyaknya uji.</translation>
</message>
<message>
<source>Covariance λ0</source>
<translation>Kovarians λ0</translation>
</message>
<message>
<source>Poisson: the counts' covariance, per unit of exposure.</source>
<translation>Poisson: kovarians kedua cacah, per satuan paparan.</translation>
</message>
<message>
<source>Local likelihood ratio</source>
<translation>Rasio likelihood lokal</translation>
</message>
<message>
<source>Twice the weighted log-likelihood that the predictors add.</source>
<translation>Dua kali log-likelihood berbobot yang ditambahkan oleh prediktor.</translation>
</message>
<message>
<source>Local p-value</source>
<translation>Nilai-p lokal</translation>
</message>
<message>
<source>The test that no predictor matters here.</source>
<translation>Uji bahwa tidak ada prediktor yang berperan di sini.</translation>
</message>
<message>
<source>Condition number</source>
<translation>Bilangan kondisi</translation>
</message>
<message>
<source>Above 30 the predictors are nearly collinear around here.</source>
<translation>Di atas 30, prediktor hampir kolinear di sekitar sini.</translation>
</message>
<message>
<source>Converged</source>
<translation>Konvergen</translation>
</message>
<message>
<source>1 if the local fit succeeded; if 0, its results are empty.</source>
<translation>1 jika pengepasan lokal berhasil; jika 0, hasilnya kosong.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Lebar pita</translation>
</message>
<message>
<source>A number of neighbours, or a distance.</source>
<translation>Jumlah tetangga, atau jarak.</translation>
</message>
<message>
<source>Criterion</source>
<translation>Kriteria</translation>
</message>
<message>
<source>Lower is better; empty where the bandwidth was skipped.</source>
<translation>Makin rendah makin baik; kosong jika lebar pita itu dilewati.</translation>
</message>
<message>
<source>{alias} (response 2)</source>
<translation>{alias} (respons 2)</translation>
</message>
<message>
<source>{alias} (response {number})</source>
<translation>{alias} (respons {number})</translation>
</message>
<message>
<source>Location</source>
<translation>Lokasi</translation>
</message>
<message>
<source>The location's id in the coordinates file.</source>
<translation>Id lokasi dalam berkas koordinat.</translation>
</message>
<message>
<source>Cluster</source>
<translation>Klaster</translation>
</message>
<message>
<source>The cluster's number; 1 is the most likely. NULL for a place in no cluster.</source>
<translation>Nomor klaster; 1 adalah yang paling mungkin. NULL untuk tempat di luar semua klaster.</translation>
</message>
<message>
<source>Hotspot</source>
<translation>Hotspot</translation>
</message>
<message>
<source>1 in a significant high cluster, -1 in a significant low one, and 0 elsewhere.</source>
<translation>1 dalam klaster tinggi yang signifikan, -1 dalam klaster rendah yang signifikan, dan 0 di tempat lain.</translation>
</message>
<message>
<source>Cluster's LLR</source>
<translation>LLR klaster</translation>
</message>
<message>
<source>The log likelihood ratio of the location's cluster.</source>
<translation>Log rasio likelihood klaster yang memuat lokasi ini.</translation>
</message>
<message>
<source>Cluster's p-value</source>
<translation>Nilai-p klaster</translation>
</message>
<message>
<source>The p-value of the location's cluster.</source>
<translation>Nilai-p klaster yang memuat lokasi ini.</translation>
</message>
<message>
<source>Cluster's relative risk</source>
<translation>Risiko relatif klaster</translation>
</message>
<message>
<source>The relative risk of the location's cluster.</source>
<translation>Risiko relatif klaster yang memuat lokasi ini.</translation>
</message>
<message>
<source>Observed here</source>
<translation>Teramati di sini</translation>
</message>
<message>
<source>The location's own cases, or its total or mean value.</source>
<translation>Kasus di lokasi itu sendiri, atau nilai total atau rata-ratanya.</translation>
</message>
<message>
<source>Expected here</source>
<translation>Harapan di sini</translation>
</message>
<message>
<source>What the location would have if the rate were the same everywhere.</source>
<translation>Nilai lokasi itu seandainya angka kejadian sama di semua tempat.</translation>
</message>
<message>
<source>Observed / expected here</source>
<translation>Teramati / harapan di sini</translation>
</message>
<message>
<source>The location's observed cases divided by its expected cases.</source>
<translation>Kasus teramati di lokasi itu dibagi kasus harapannya.</translation>
</message>
<message>
<source>Lower 95% limit</source>
<translation>Batas bawah 95%</translation>
</message>
<message>
<source>The lower end of the exact 95% interval of observed / expected here.</source>
<translation>Batas bawah interval eksak 95% untuk teramati / harapan di sini.</translation>
</message>
<message>
<source>Upper 95% limit</source>
<translation>Batas atas 95%</translation>
</message>
<message>
<source>The upper end of the exact 95% interval of observed / expected here.</source>
<translation>Batas atas interval eksak 95% untuk teramati / harapan di sini.</translation>
</message>
<message>
<source>By itself</source>
<translation>Secara tersendiri</translation>
</message>
<message>
<source>1 if the location is clearly above average by itself, -1 if it is clearly below, and 0 otherwise. It must differ by 10% or more, in a test that allows for having looked at every location.</source>
<translation>1 jika lokasi itu sendiri jelas di atas rata-rata, -1 jika jelas di bawahnya, dan selain itu 0. Selisihnya harus 10% atau lebih, dalam uji yang memperhitungkan bahwa semua lokasi diperiksa.</translation>
</message>
<message>
<source>clearly high</source>
<translation>jelas tinggi</translation>
</message>
<message>
<source>clearly low</source>
<translation>jelas rendah</translation>
</message>
<message>
<source>Kind</source>
<translation>Jenis</translation>
</message>
<message>
<source>high for a cluster of high values, and low for one of low values.</source>
<translation>high untuk klaster bernilai tinggi, dan low untuk klaster bernilai rendah.</translation>
</message>
<message>
<source>high</source>
<translation>tinggi</translation>
</message>
<message>
<source>low</source>
<translation>rendah</translation>
</message>
<message>
<source>Locations</source>
<translation>Lokasi</translation>
</message>
<message>
<source>The number of locations in the cluster.</source>
<translation>Jumlah lokasi dalam klaster.</translation>
</message>
<message>
<source>Members</source>
<translation>Anggota</translation>
</message>
<message>
<source>The ids of the cluster's locations, separated by commas.</source>
<translation>Id lokasi-lokasi dalam klaster, dipisahkan dengan koma.</translation>
</message>
<message>
<source>Names</source>
<translation>Nama</translation>
</message>
<message>
<source>The names of the cluster's locations, in the order of their ids.</source>
<translation>Nama lokasi-lokasi dalam klaster, menurut urutan id-nya.</translation>
</message>
<message>
<source>Where</source>
<translation>Letak</translation>
</message>
<message>
<source>The cluster's place in a few words, as the report has it.</source>
<translation>Letak klaster dalam beberapa kata, seperti dalam laporan.</translation>
</message>
<message>
<source>Below average</source>
<translation>Di bawah rata-rata</translation>
</message>
<message>
<source>How many of the cluster's locations have fewer cases than expected.</source>
<translation>Jumlah lokasi dalam klaster yang kasusnya lebih sedikit daripada harapan.</translation>
</message>
<message>
<source>The cluster's population. Under the Gamma model it is the cluster's size, and under the normal model its number of rows.</source>
<translation>Populasi klaster. Pada model Gamma ini adalah ukurannya, dan pada model normal jumlah barisnya.</translation>
</message>
<message>
<source>Observed</source>
<translation>Teramati</translation>
</message>
<message>
<source>The cluster's cases. Under the Gamma model it is its total, and under the normal model its mean.</source>
<translation>Kasus dalam klaster. Pada model Gamma ini adalah totalnya, dan pada model normal rata-ratanya.</translation>
</message>
<message>
<source>What the cluster would have if the rate were the same everywhere.</source>
<translation>Nilai klaster seandainya angka kejadian sama di semua tempat.</translation>
</message>
<message>
<source>Observed cases divided by expected cases.</source>
<translation>Kasus teramati dibagi kasus harapan.</translation>
</message>
<message>
<source>Rate per 100,000</source>
<translation>Angka per 100 ribu</translation>
</message>
<message>
<source>The cluster's cases for every 100,000 of its population, in all the time that they cover.</source>
<translation>Kasus dalam klaster per 100.000 penduduknya, selama seluruh waktu yang dicakup.</translation>
</message>
<message>
<source>Rate per 100,000 a year</source>
<translation>Angka per 100.000 per tahun</translation>
</message>
<message>
<source>The cluster's cases for every 100,000 person-years. NULL if the time that the data cover is not known.</source>
<translation>Kasus dalam klaster per 100.000 orang-tahun. NULL jika waktu yang dicakup data tidak diketahui.</translation>
</message>
<message>
<source>Relative risk</source>
<translation>Risiko relatif</translation>
</message>
<message>
<source>The rate inside the cluster divided by the rate outside it. NULL if every case is inside.</source>
<translation>Angka kejadian di dalam klaster dibagi angka di luarnya. NULL jika semua kasus ada di dalam.</translation>
</message>
<message>
<source>LLR</source>
<translation>LLR</translation>
</message>
<message>
<source>The log likelihood ratio. The larger it is, the stronger the evidence.</source>
<translation>Log rasio likelihood. Makin besar nilainya, makin kuat buktinya.</translation>
</message>
<message>
<source>How often chance alone gives a cluster this strong anywhere on the map.</source>
<translation>Seberapa sering kebetulan semata menghasilkan klaster sekuat ini di mana pun pada peta.</translation>
</message>
<message>
<source>Gumbel p-value</source>
<translation>Nilai-p Gumbel</translation>
</message>
<message>
<source>An approximate p-value, which can be smaller than the simulations can show. Only in scans for high rates.</source>
<translation>Nilai-p hampiran, yang dapat lebih kecil daripada yang bisa ditunjukkan simulasi. Hanya pada pemindaian angka tinggi.</translation>
</message>
<message>
<source>Mean inside</source>
<translation>Rata-rata di dalam</translation>
</message>
<message>
<source>The mean value in the cluster; under the Gamma model, per unit of size.</source>
<translation>Nilai rata-rata di dalam klaster; pada model Gamma, per satuan ukuran.</translation>
</message>
<message>
<source>Mean outside</source>
<translation>Rata-rata di luar</translation>
</message>
<message>
<source>The mean value outside the cluster; under the Gamma model, per unit of size.</source>
<translation>Nilai rata-rata di luar klaster; pada model Gamma, per satuan ukuran.</translation>
</message>
<message>
<source>Dispersion c</source>
<translation>Dispersi c</translation>
</message>
<message>
<source>Under the Gamma model, a cell's size divided by its shape parameter.</source>
<translation>Pada model Gamma, ukuran sel dibagi parameter bentuknya.</translation>
</message>
<message>
<source>Category</source>
<translation>Kategori</translation>
</message>
<message>
<source>The category that is most clearly in excess, or a range of ordered categories. The cluster's counts are of this category alone.</source>
<translation>Kategori, atau rentang kategori berurutan, yang paling jelas berlebih. Jumlah yang tertera adalah milik kategori itu.</translation>
</message>
<message>
<source>Data sets</source>
<translation>Kumpulan data</translation>
</message>
<message>
<source>The data sets that make this cluster, in a scan for a cluster in any of them. The cluster's counts are of these data sets alone.</source>
<translation>Dalam pemindaian klaster pada salah satu dari beberapa kumpulan data, kumpulan data yang membentuk klaster ini. Jumlah yang tertera adalah miliknya.</translation>
</message>
<message>
<source>Gini cluster</source>
<translation>Klaster Gini</translation>
</message>
<message>
<source>1 for a Gini cluster and 0 for another, if those were asked for.</source>
<translation>1 untuk klaster Gini dan 0 untuk klaster lain, jika klaster Gini diminta.</translation>
</message>
<message>
<source>Category or data set</source>
<translation>Kategori atau kumpulan data</translation>
</message>
<message>
<source>The name of the category or of the data set.</source>
<translation>Nama kategori atau kumpulan data.</translation>
</message>
<message>
<source>Centre</source>
<translation>Pusat</translation>
</message>
<message>
<source>The id of the location at the cluster's centre.</source>
<translation>Id lokasi di pusat klaster.</translation>
</message>
<message>
<source>Centre X</source>
<translation>X pusat</translation>
</message>
<message>
<source>The X coordinate of the centre, in the layer's CRS.</source>
<translation>Koordinat X pusat, dalam CRS lapisan.</translation>
</message>
<message>
<source>Centre Y</source>
<translation>Y pusat</translation>
</message>
<message>
<source>The Y coordinate of the centre, in the layer's CRS.</source>
<translation>Koordinat Y pusat, dalam CRS lapisan.</translation>
</message>
<message>
<source>Radius</source>
<translation>Jari-jari</translation>
</message>
<message>
<source>The metres from the centre to the farthest member. For an ellipse, half of its shorter axis. Along links, the length or cost of the route.</source>
<translation>Jarak dalam meter dari pusat ke anggota terjauh. Untuk elips, setengah sumbu pendeknya. Sepanjang tautan, panjang atau biaya rutenya.</translation>
</message>
<message>
<source>Shape</source>
<translation>Bentuk</translation>
</message>
<message>
<source>An ellipse's long axis divided by its short axis; 1 for a circle.</source>
<translation>Sumbu panjang elips dibagi sumbu pendeknya; 1 untuk lingkaran.</translation>
</message>
<message>
<source>Angle</source>
<translation>Sudut</translation>
</message>
<message>
<source>The direction of an ellipse's long axis, in degrees anticlockwise from east.</source>
<translation>Arah sumbu panjang elips, dalam derajat berlawanan arah jarum jam dari timur.</translation>
</message>
<message>
<source>Penalised LLR</source>
<translation>LLR berpenalti</translation>
</message>
<message>
<source>The log likelihood ratio after the penalty on long ellipses.</source>
<translation>Log rasio likelihood setelah penalti untuk elips yang panjang.</translation>
</message>
<message>
<source>Area</source>
<translation>Wilayah</translation>
</message>
<message>
<source>The area's name or code.</source>
<translation>Nama atau kode wilayah.</translation>
</message>
<message>
<source>Respondents</source>
<translation>Responden</translation>
</message>
<message>
<source>The respondents who entered the estimate. It is 0 if the area was not sampled.</source>
<translation>Responden yang masuk dalam estimasi. Nilainya 0 jika area tidak disampel.</translation>
</message>
<message>
<source>Effective sample size</source>
<translation>Ukuran sampel efektif</translation>
</message>
<message>
<source>The size of the simple random sample that would be as precise.</source>
<translation>Ukuran sampel acak sederhana yang akan sama presisinya.</translation>
</message>
<message>
<source>Direct estimate</source>
<translation>Estimasi langsung</translation>
</message>
<message>
<source>The weighted mean, or the share below the line. NULL if not sampled.</source>
<translation>Rata-rata berbobot, atau proporsi di bawah garis batas. NULL jika tidak tersampel.</translation>
</message>
<message>
<source>Variance</source>
<translation>Ragam</translation>
</message>
<message>
<source>The estimate's variance under the survey's design.</source>
<translation>Ragam estimasi menurut desain survei.</translation>
</message>
<message>
<source>The square root of the variance.</source>
<translation>Akar kuadrat ragam.</translation>
</message>
<message>
<source>CV</source>
<translation>CV</translation>
</message>
<message>
<source>The standard error as a fraction of the estimate. NULL where that is 0.</source>
<translation>Galat baku sebagai proporsi dari estimasi. NULL jika estimasinya 0.</translation>
</message>
<message>
<source>Sampling units</source>
<translation>Unit sampel</translation>
</message>
<message>
<source>How many sampling units the respondents come from.</source>
<translation>Jumlah unit sampel asal responden.</translation>
</message>
<message>
<source>Pooled variance</source>
<translation>Ragam gabungan</translation>
</message>
<message>
<source>1 if the area's own variance is 0 or undefined, and was replaced; else 0.</source>
<translation>1 jika ragam wilayah itu sendiri 0 atau tidak terdefinisi, dan telah diganti; selain itu 0.</translation>
</message>
<message>
<source>Sum of weights</source>
<translation>Jumlah bobot</translation>
</message>
<message>
<source>How many households or people the respondents stand for. NULL if no weights were given.</source>
<translation>Jumlah rumah tangga atau orang yang diwakili para responden. NULL jika bobot tidak diberikan.</translation>
</message>
<message>
<source>Model estimate</source>
<translation>Estimasi model</translation>
</message>
<message>
<source>The small-area estimate, on the direct estimate's scale.</source>
<translation>Estimasi area kecil, pada skala estimasi langsung.</translation>
</message>
<message>
<source>Mean squared error</source>
<translation>Rata-rata galat kuadrat</translation>
</message>
<message>
<source>The model estimate's mean squared error.</source>
<translation>Rata-rata galat kuadrat (MSE) estimasi model.</translation>
</message>
<message>
<source>Model's CV</source>
<translation>CV model</translation>
</message>
<message>
<source>The root of the MSE as a fraction of the estimate. NULL where that is 0.</source>
<translation>Akar MSE sebagai proporsi dari estimasi. NULL jika estimasinya 0.</translation>
</message>
<message>
<source>The lower end of the 95% interval.</source>
<translation>Ujung bawah selang 95%.</translation>
</message>
<message>
<source>The upper end of the 95% interval.</source>
<translation>Ujung atas selang 95%.</translation>
</message>
<message>
<source>Weight of the survey</source>
<translation>Bobot survei</translation>
</message>
<message>
<source>From 0 to 1: the direct estimate's share in the model estimate.</source>
<translation>Dari 0 sampai 1: porsi estimasi langsung dalam estimasi model.</translation>
</message>
<message>
<source>Kind of estimate</source>
<translation>Jenis estimasi</translation>
</message>
<message>
<source>eb (empirical Bayes) for a sampled area; synthetic for one that is estimated from its predictors alone.</source>
<translation>eb (Bayes empiris) untuk wilayah tersampel; synthetic (sintetis) untuk wilayah yang diestimasi dari prediktornya saja.</translation>
</message>
<message>
<source>From</source>
<translation>Dari</translation>
</message>
<message>
<source>The cluster's first day.</source>
<translation>Hari pertama klaster.</translation>
</message>
<message>
<source>To</source>
<translation>Sampai</translation>
</message>
<message>
<source>The cluster's last day.</source>
<translation>Hari terakhir klaster.</translation>
</message>
<message>
<source>Recurrence (days)</source>
<translation>Periode ulang (hari)</translation>
</message>
<message>
<source>Only in a prospective scan. Chance alone would give such a strong cluster once in this number of days.</source>
<translation>Hanya dalam pemindaian prospektif. Kebetulan saja akan menghasilkan klaster sekuat ini sekali dalam jumlah hari ini.</translation>
</message>
<message>
<source>Cluster's first day</source>
<translation>Hari pertama klaster</translation>
</message>
<message>
<source>The first day of the location's cluster.</source>
<translation>Hari pertama klaster yang memuat lokasi ini.</translation>
</message>
<message>
<source>Cluster's last day</source>
<translation>Hari terakhir klaster</translation>
</message>
<message>
<source>The last day of the location's cluster.</source>
<translation>Hari terakhir klaster yang memuat lokasi ini.</translation>
</message>
<message>
<source>Observed here then</source>
<translation>Teramati di sini saat itu</translation>
</message>
<message>
<source>The location's own cases while its cluster lasted.</source>
<translation>Kasus di lokasi itu sendiri selama klasternya berlangsung.</translation>
</message>
<message>
<source>Expected here then</source>
<translation>Harapan di sini saat itu</translation>
</message>
<message>
<source>The cases that the location would have had in that time without a cluster.</source>
<translation>Kasus di lokasi itu pada waktu tersebut seandainya tidak ada klaster.</translation>
</message>
<message>
<source>exactly</source>
<translation>persis</translation>
</message>
<message>
<source>apart from letter case, spaces or leading zeros</source>
<translation>selain huruf besar-kecil, spasi, atau nol di depan</translation>
</message>
<message>
<source>apart from the dots in a code</source>
<translation>selain titik dalam kode</translation>
</message>
<message>
<source>apart from accents, punctuation or spaces</source>
<translation>selain aksen, tanda baca, atau spasi</translation>
</message>
<message>
<source>apart from a word such as "Kabupaten" or "County"</source>
<translation>selain kata seperti "Kabupaten" atau "County"</translation>
</message>
<message>
<source>by the code or the name in a cell that holds both</source>
<translation>menurut kode atau nama dalam sel yang memuat keduanya</translation>
</message>
<message>
<source>Date</source>
<translation>Tanggal</translation>
</message>
<message>
<source>The row's date. For a year, a month or a week, its first day.</source>
<translation>Tanggal baris. Untuk tahun, bulan, atau minggu, hari pertamanya.</translation>
</message>
<message>
<source>The figure that stood in the column of this row's period.</source>
<translation>Angka yang semula ada di kolom periode baris ini.</translation>
</message>
<message>
<source>The id of the row's location, as the layer of locations writes it.</source>
<translation>ID lokasi baris, seperti yang tertulis dalam lapisan lokasi.</translation>
</message>
<message>
<source>How it matched</source>
<translation>Cara pencocokan</translation>
</message>
<message>
<source>The rule that matched the row to its location: exact, spelling, dots, accents, kind or part.</source>
<translation>Aturan yang mencocokkan baris dengan lokasinya: exact, spelling, dots, accents, kind, atau part.</translation>
</message>
<message>
<source>Nearest name</source>
<translation>Nama terdekat</translation>
</message>
<message>
<source>The location whose name is most alike. It has not been applied.</source>
<translation>Lokasi yang namanya paling mirip. Saran ini tidak diterapkan.</translation>
</message>
<message>
<source>Membership</source>
<translation>Keanggotaan</translation>
</message>
<message>
<source>With bootstraps: the share of simulated data sets, from 0 to 1, in which the cluster found holds the location.</source>
<translation>Dengan bootstrap: proporsi set data simulasi, dari 0 sampai 1, yang klaster temuannya memuat lokasi ini.</translation>
</message>
<message>
<source>Level</source>
<translation>Tingkat</translation>
</message>
<message>
<source>The lowest rate among the zone's locations; for a low zone, the highest. A rate here is cases per person (or per expected case), the total per unit of size, or the mean.</source>
<translation>Angka terendah di antara lokasi-lokasi zona; untuk zona rendah, yang tertinggi. Angka di sini adalah kasus per orang (atau per kasus harapan), total per satuan ukuran, atau rata-rata.</translation>
</message>
<message>
<source>Zone</source>
<translation>Zona</translation>
</message>
<message>
<source>The zone's number, from 1.</source>
<translation>Nomor zona, mulai dari 1.</translation>
</message>
<message>
<source>Parent zone</source>
<translation>Zona induk</translation>
</message>
<message>
<source>The zone that this one grows or merges into. NULL for a root.</source>
<translation>Zona tempat zona ini tumbuh atau bergabung. NULL untuk akar.</translation>
</message>
<message>
<source>The zone's log likelihood ratio. NULL if the zone is larger than a cluster may be.</source>
<translation>Log rasio likelihood zona. NULL jika zona melebihi ukuran klaster yang diizinkan.</translation>
</message>
<message>
<source>The cluster's number, if the zone is a reported one.</source>
<translation>Nomor klaster, jika zona ini termasuk yang dilaporkan.</translation>
</message>
<message>
<source>A part of the menu is not available in this QGIS ({reason}). The algorithms are in the toolbox.</source>
<translation>Sebagian menu tidak tersedia di QGIS ini ({reason}). Algoritmenya ada di kotak alat.</translation>
</message>
<message>
<source>(none)</source>
<translation>(tidak ada)</translation>
</message>
<message>
<source>Name or code</source>
<translation>Nama atau kode</translation>
</message>
<message>
<source>Name to show</source>
<translation>Nama yang ditampilkan</translation>
</message>
<message>
<source>(each row is one case)</source>
<translation>(setiap baris adalah satu kasus)</translation>
</message>
<message>
<source>Date or year</source>
<translation>Tanggal atau tahun</translation>
</message>
<message>
<source>X or longitude</source>
<translation>X atau bujur</translation>
</message>
<message>
<source>Y or latitude</source>
<translation>Y atau lintang</translation>
</message>
<message>
<source>(by lying in the polygon)</source>
<translation>(menurut poligon tempatnya berada)</translation>
</message>
<message>
<source>Open a file…</source>
<translation>Buka berkas…</translation>
</message>
<message>
<source>Leave out the rows that cannot be used</source>
<translation>Abaikan baris yang tidak dapat dipakai</translation>
</message>
<message>
<source>Table or layer of cases</source>
<translation>Tabel atau layer kasus</translation>
</message>
<message>
<source>Boundaries, if they are separate</source>
<translation>Batas wilayah, jika terpisah</translation>
</message>
<message>
<source>In the table</source>
<translation>Di dalam tabel</translation>
</message>
<message>
<source>In the boundaries</source>
<translation>Di dalam batas wilayah</translation>
</message>
<message>
<source>Adjust for</source>
<translation>Sesuaikan terhadap</translation>
</message>
<message>
<source>Choose your table. To read about the methods first, press Next.</source>
<translation>Pilih tabel Anda. Untuk membaca tentang metodenya lebih dahulu, tekan Berikutnya.</translation>
</message>
<message>
<source>Reading…</source>
<translation>Membaca…</translation>
</message>
<message>
<source>1. Your data</source>
<translation>1. Data Anda</translation>
</message>
<message>
<source>2. Which method do I need?</source>
<translation>2. Metode mana yang saya perlukan?</translation>
</message>
<message>
<source>3. The result</source>
<translation>3. Hasil</translation>
</message>
<message>
<source>Start an analysis</source>
<translation>Mulai analisis</translation>
</message>
<message>
<source>Back</source>
<translation>Kembali</translation>
</message>
<message>
<source>Try an example</source>
<translation>Coba contoh</translation>
</message>
<message>
<source>Open the full dialog</source>
<translation>Buka dialog lengkap</translation>
</message>
<message>
<source>Make a page to print</source>
<translation>Buat halaman cetak</translation>
</message>
<message>
<source>Open the report</source>
<translation>Buka laporan</translation>
</message>
<message>
<source>Next</source>
<translation>Berikutnya</translation>
</message>
<message>
<source>Run</source>
<translation>Jalankan</translation>
</message>
<message>
<source>Cancel</source>
<translation>Batal</translation>
</message>
<message>
<source>Close</source>
<translation>Tutup</translation>
</message>
<message>
<source>To run it from here, go back and choose your table.</source>
<translation>Untuk menjalankannya dari sini, kembalilah dan pilih tabel Anda.</translation>
</message>
<message>
<source>such as TB cases, or burglaries</source>
<translation>misalnya kasus TB, atau pencurian</translation>
</message>
<message>
<source>Title</source>
<translation>Judul</translation>
</message>
<message>
<source>What a case is</source>
<translation>Sebutan untuk kasus</translation>
</message>
<message>
<source>Source of the data</source>
<translation>Sumber data</translation>
</message>
<message>
<source>What do you have?</source>
<translation>Apa yang Anda miliki?</translation>
</message>
<message>
<source>What do you want to know?</source>
<translation>Apa yang ingin Anda ketahui?</translation>
</message>
<message>
<source>The analysis is running. You can go on working in QGIS.</source>
<translation>Analisis sedang berjalan. Anda dapat terus bekerja di QGIS.</translation>
</message>
<message>
<source>The layers are on the map. They are temporary, so save those that you want to keep.</source>
<translation>Layer sudah ada di peta. Layer itu bersifat sementara, jadi simpanlah yang Anda perlukan.</translation>
</message>
<message>
<source>The analysis was cancelled.</source>
<translation>Analisis dibatalkan.</translation>
</message>
<message>
<source>Edit Model…</source>
<translation>Sunting Model…</translation>
</message>
<message>
<source>Disease: infant deaths in North Carolina</source>
<translation>Penyakit: kematian bayi di Carolina Utara</translation>
</message>
<message>
<source>North Carolina's counties</source>
<translation>Wilayah di Carolina Utara</translation>
</message>
<message>
<source>A table by age and sex: lung cancer in Pennsylvania</source>
<translation>Tabel menurut umur dan jenis kelamin: kanker paru di Pennsylvania</translation>
</message>
<message>
<source>Pennsylvania's counties</source>
<translation>County di Pennsylvania</translation>
</message>
<message>
<source>Lung cancer by county, race, sex and age</source>
<translation>Kanker paru menurut county, ras, jenis kelamin, dan umur</translation>
</message>
<message>
<source>lung cancers</source>
<translation>kasus kanker paru</translation>
</message>
<message>
<source>Lung cancer in Pennsylvania, 2002</source>
<translation>Kanker paru di Pennsylvania, 2002</translation>
</message>
<message>
<source>Pennsylvania Department of Health, and the 2000 census</source>
<translation>Departemen Kesehatan Pennsylvania, dan sensus 2000</translation>
</message>
<message>
<source>Uncertain edges: infant deaths in North Carolina</source>
<translation>Tepi yang tidak pasti: kematian bayi di Carolina Utara</translation>
</message>
<message>
<source>Hotspots of any shape: leukaemia in New York</source>
<translation>Hotspot berbentuk bebas: leukemia di New York</translation>
</message>
<message>
<source>New York's tracts</source>
<translation>Wilayah sensus New York</translation>
</message>
<message>
<source>Crime: simulated burglaries</source>
<translation>Kejahatan: simulasi pembobolan rumah</translation>
</message>
<message>
<source>Syracuse's tracts</source>
<translation>Wilayah sensus Syracuse</translation>
</message>
<message>
<source>Burglaries (simulated)</source>
<translation>Pembobolan rumah (simulasi)</translation>
</message>
<message>
<source>burglaries</source>
<translation>pembobolan rumah</translation>
</message>
<message>
<source>Outbreaks: meningococcal disease in Germany</source>
<translation>Wabah: penyakit meningokokus di Jerman</translation>
</message>
<message>
<source>Germany's districts</source>
<translation>Wilayah di Jerman</translation>
</message>
<message>
<source>Cases of meningococcal disease</source>
<translation>Kasus penyakit meningokokus</translation>
</message>
<message>
<source>Point patterns: Snow's cholera deaths and pumps</source>
<translation>Pola titik: kematian akibat kolera dan pompa air dari data Snow</translation>
</message>
<message>
<source>Cholera deaths</source>
<translation>Kematian akibat kolera</translation>
</message>
<message>
<source>Pumps</source>
<translation>Pompa air</translation>
</message>
<message>
<source>Poverty: a simulated household survey</source>
<translation>Kemiskinan: simulasi survei rumah tangga</translation>
</message>
<message>
<source>Counties (simulated figures)</source>
<translation>Wilayah (angka simulasi)</translation>
</message>
<message>
<source>Households (simulated)</source>
<translation>Rumah tangga (simulasi)</translation>
</message>
<message>
<source>Regression: leprosy in East Java</source>
<translation>Regresi: kusta di Jawa Timur</translation>
</message>
<message>
<source>East Java's districts</source>
<translation>Kabupaten/kota di Jawa Timur</translation>
</message>
<message>
<source>Start an analysis…</source>
<translation>Mulai analisis…</translation>
</message>
<message>
<source>Find hotspots…</source>
<translation>Cari hotspot…</translation>
</message>
<message>
<source>Which method do I need?</source>
<translation>Metode mana yang saya perlukan?</translation>
</message>
<message>
<source>Examples</source>
<translation>Contoh</translation>
</message>
<message>
<source>Print layout of the scan's result</source>
<translation>Tata letak cetak hasil pemindaian</translation>
</message>
<message>
<source>Run a scan first, and leave its layer of clusters on the map.</source>
<translation>Jalankan pemindaian terlebih dahulu, dan biarkan lapisan klasternya tetap di peta.</translation>
</message>
<message>
<source>The project's CRS was changed to that of the example.</source>
<translation>CRS proyek diubah menjadi CRS contoh ini.</translation>
</message>
<message>
<source>Cases by district, or cases and controls</source>
<translation>Kasus per wilayah, atau kasus dan kontrol</translation>
</message>
<message>
<source>Where are the hotspots, and how sure are their edges?</source>
<translation>Di mana hotspotnya, dan seberapa pasti tepinya?</translation>
</message>
<message>
<source>Where is the rate unusually high or low? (a quick scan with circles)</source>
<translation>Di mana angkanya luar biasa tinggi atau rendah? (pemindaian cepat dengan lingkaran)</translation>
</message>
<message>
<source>Where is the rate high, after adjusting for age and sex?</source>
<translation>Di mana angkanya tinggi setelah umur dan jenis kelamin diperhitungkan?</translation>
</message>
<message>
<source>Does a hotspot wind along a river or a road?</source>
<translation>Apakah ada hotspot yang berkelok mengikuti sungai atau jalan?</translation>
</message>
<message>
<source>What is each district's own rate, and how certain is it?</source>
<translation>Berapa angka setiap wilayah, dan seberapa pasti angka itu?</translation>
</message>
<message>
<source>Which factors go with the counts?</source>
<translation>Faktor apa yang berkaitan dengan cacah?</translation>
</message>
<message>
<source>Do different factors matter in different places?</source>
<translation>Apakah faktor yang berperan berbeda dari tempat ke tempat?</translation>
</message>
<message>
<source>Which factors matter where, for two related counts?</source>
<translation>Faktor mana yang berpengaruh di mana, untuk dua cacah yang berkaitan?</translation>
</message>
<message>
<source>Cases with dates</source>
<translation>Kasus beserta tanggalnya</translation>
</message>
<message>
<source>Where and when were there outbreaks?</source>
<translation>Di mana dan kapan terjadi wabah?</translation>
</message>
<message>
<source>Where did the rate rise or fall since the year before?</source>
<translation>Di mana angkanya naik atau turun sejak tahun sebelumnya?</translation>
</message>
<message>
<source>Is an outbreak going on now?</source>
<translation>Apakah saat ini sedang terjadi wabah?</translation>
</message>
<message>
<source>Points, one for each incident</source>
<translation>Titik, satu untuk setiap kejadian</translation>
</message>
<message>
<source>Which districts have too many for their population?</source>
<translation>Wilayah mana yang kejadiannya terlalu banyak untuk populasinya?</translation>
</message>
<message>
<source>Where are the hot spots, if I have no population?</source>
<translation>Di mana hotspotnya, jika saya tidak punya data populasi?</translation>
</message>
<message>
<source>Are they closer to each other than chance would put them?</source>
<translation>Apakah titik-titik itu lebih berdekatan daripada yang terjadi secara kebetulan?</translation>
</message>
<message>
<source>Are they spread unevenly over the area?</source>
<translation>Apakah sebarannya di wilayah itu tidak merata?</translation>
</message>
<message>
<source>At what scale do they cluster?</source>
<translation>Pada skala berapa titik-titik itu mengelompok?</translation>
</message>
<message>
<source>Which distribution do their counts by cell follow?</source>
<translation>Distribusi apa yang diikuti cacahnya per sel?</translation>
</message>
<message>
<source>What would a random pattern look like here?</source>
<translation>Seperti apa pola acak di sini?</translation>
</message>
<message>
<source>Points of two or more kinds</source>
<translation>Titik dari dua jenis atau lebih</translation>
</message>
<message>
<source>Does one kind lie near the other?</source>
<translation>Apakah jenis yang satu berada di dekat jenis yang lain?</translation>
</message>
<message>
<source>Do two kinds occur in the same cells?</source>
<translation>Apakah dua jenis muncul di sel yang sama?</translation>
</message>
<message>
<source>Which sites have the same mix of kinds?</source>
<translation>Tapak mana yang memiliki komposisi jenis yang sama?</translation>
</message>
<message>
<source>Measurements by area, such as rainfall or cost</source>
<translation>Pengukuran per wilayah, seperti curah hujan atau biaya</translation>
</message>
<message>
<source>Where are they unusually high or low?</source>
<translation>Di mana nilainya luar biasa tinggi atau rendah?</translation>
</message>
<message>
<source>Where are they high or low, in zones of any shape?</source>
<translation>Di mana nilainya tinggi atau rendah, dalam zona berbentuk apa pun?</translation>
</message>
<message>
<source>Where do high or low values lie together?</source>
<translation>Di mana nilai tinggi atau rendah berkumpul?</translation>
</message>
<message>
<source>Which areas are like their neighbours, and which are outliers?</source>
<translation>Wilayah mana yang mirip dengan tetangganya, dan mana yang merupakan pencilan?</translation>
</message>
<message>
<source>A household survey</source>
<translation>Survei rumah tangga</translation>
</message>
<message>
<source>Where is poverty concentrated, in one step?</source>
<translation>Di mana kemiskinan terpusat, dalam satu langkah?</translation>
</message>
<message>
<source>What does the survey alone say about each area?</source>
<translation>Apa yang ditunjukkan survei saja tentang setiap wilayah?</translation>
</message>
<message>
<source>Can census data make those estimates more reliable?</source>
<translation>Dapatkah data sensus membuat estimasi itu lebih andal?</translation>
</message>
<message>
<source>Do the areas with high estimates lie together?</source>
<translation>Apakah wilayah dengan estimasi tinggi saling berdekatan?</translation>
</message>
<message>
<source>A table that is not ready</source>
<translation>Tabel yang belum siap</translation>
</message>
<message>
<source>Which rows are data, and do they match my boundaries?</source>
<translation>Baris mana yang merupakan data, dan apakah cocok dengan batas wilayah saya?</translation>
</message>
<message>
<source>Can its columns for years or months become rows with dates?</source>
<translation>Dapatkah kolom tahun atau bulannya menjadi baris bertanggal?</translation>
</message>
<message>
<source>Work to do with SaTScan</source>
<translation>Pekerjaan yang terkait dengan SaTScan</translation>
</message>
<message>
<source>Can I run my parameter file here?</source>
<translation>Dapatkah saya menjalankan berkas parameter saya di sini?</translation>
</message>
<message>
<source>Can a reviewer check my result in SaTScan?</source>
<translation>Dapatkah penelaah memeriksa hasil saya di SaTScan?</translation>
</message>
<message>
<source>Hotspots</source>
<translation>Hotspot</translation>
</message>
<message>
<source>km</source>
<translation>km</translation>
</message>
<message>
<source>m</source>
<translation>m</translation>
</message>
<message>
<source>map units</source>
<translation>satuan peta</translation>
</message>
<message>
<source>Rate inside</source>
<translation>Angka di dalam</translation>
</message>
<message>
<source>Rate outside</source>
<translation>Angka di luar</translation>
</message>
<message>
<source>The first {shown} of {count} rows are shown.</source>
<translation>Ditampilkan {shown} baris pertama dari {count} baris.</translation>
</message>
<message>
<source>The map's other clusters could be chance, and are not listed.</source>
<translation>Klaster lain di peta mungkin hanya kebetulan, dan tidak dicantumkan.</translation>
</message>
<message>
<source>A dash stands for a figure that is hidden to protect privacy.</source>
<translation>Tanda hubung menggantikan angka yang disembunyikan untuk melindungi privasi.</translation>
</message>
<message>
<source>No cluster was found.</source>
<translation>Tidak ditemukan klaster.</translation>
</message>
<message>
<source>Source: {source}</source>
<translation>Sumber: {source}</translation>
</message>
<message>
<source>The report has one more warning.</source>
<translation>Laporan memuat satu peringatan lagi.</translation>
</message>
<message>
<source>The report has {count} more warnings.</source>
<translation>Laporan memuat {count} peringatan lagi.</translation>
</message>
<message>
<source>Hotspot Statistics needs Python 3.10 or later, but this QGIS has Python {version}. Install a newer QGIS from qgis.org: 3.44 or later on macOS, and 3.40 or later on Windows.</source>
<translation>Hotspot Statistics memerlukan Python 3.10 atau lebih baru, tetapi QGIS ini memakai Python {version}. Pasang QGIS yang lebih baru dari qgis.org: 3.44 atau lebih baru di macOS, dan 3.40 atau lebih baru di Windows.</translation>
</message>
<message>
<source>By chance alone ({count} simulations)</source>
<translation>Karena kebetulan semata ({count} simulasi)</translation>
</message>
<message>
<source>Your data ({value})</source>
<translation>Data Anda ({value})</translation>
</message>
<message>
<source>Simulations</source>
<translation>Simulasi</translation>
</message>
<message>
<source>{label} (1 in {count} of the longer lines is drawn)</source>
<translation>{label} (1 dari {count} garis yang lebih panjang digambar)</translation>
</message>
<message>
<source>Warnings</source>
<translation>Peringatan</translation>
</message>
<message>
<source>The data</source>
<translation>Data</translation>
</message>
<message>
<source>We used Hotspot Statistics {version} for QGIS.</source>
<translation>Kami menggunakan Hotspot Statistics {version} untuk QGIS.</translation>
</message>
<message>
<source>Methods</source>
<translation>Metode</translation>
</message>
<message>
<source>A part of the report could not be drawn. The results are not affected. {reason}</source>
<translation>Sebagian laporan tidak dapat digambar. Hasilnya tidak terpengaruh. {reason}</translation>
</message>
<message>
<source>{first} and {last}</source>
<translation>{first} dan {last}</translation>
</message>
<message>
<source>location {ids}</source>
<translation>lokasi {ids}</translation>
</message>
<message>
<source>locations {ids}</source>
<translation>lokasi {ids}</translation>
</message>
<message>
<source>The verdict rests on Fisher's exact test, at the significance level {alpha:g}.</source>
<translation>Kesimpulan didasarkan pada uji eksak Fisher, pada taraf signifikansi {alpha:g}.</translation>
</message>
<message>
<source>The presence of "{a}" and "{b}" in {places} was put in a 2 × 2 table, and summed up by its correlation, phi.</source>
<translation>Keberadaan "{a}" dan "{b}" di {places} disusun dalam tabel 2 × 2, dan diringkas dengan korelasinya, phi.</translation>
</message>
<message>
<source>"{a}" and "{b}" are found together more often than they would be under {chance}.</source>
<translation>"{a}" dan "{b}" lebih sering ditemukan bersama daripada yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>"{a}" and "{b}" are found together less often than they would be under {chance}.</source>
<translation>"{a}" dan "{b}" lebih jarang ditemukan bersama daripada yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>There is no sign that "{a}" and "{b}" go together or apart, compared with {chance}.</source>
<translation>Tidak ada tanda bahwa "{a}" dan "{b}" cenderung bersama atau terpisah, dibandingkan dengan {chance}.</translation>
</message>
<message>
<source>Whether "{a}" and "{b}" go together cannot be tested, as one of them is everywhere or nowhere.</source>
<translation>Kecenderungan "{a}" dan "{b}" untuk muncul bersama tidak dapat diuji, karena salah satunya ada di semua tempat atau tidak ada sama sekali.</translation>
</message>
<message>
<source>independence</source>
<translation>asumsi saling bebas</translation>
</message>
<message>
<source>Both are in {both} of {places}; phi is {phi:.2f}, where chance would give {expected:.2f} ({p}).</source>
<translation>Keduanya ada di {both} dari {places}; phi bernilai {phi:.2f}, sedangkan secara kebetulan nilainya {expected:.2f} ({p}).</translation>
</message>
<message>
<source>Which of the two kinds each place has.</source>
<translation>Jenis mana dari keduanya yang ada di setiap tempat.</translation>
</message>
<message>
<source>The tests</source>
<translation>Hasil uji</translation>
</message>
<message>
<source>Only {name}</source>
<translation>Hanya {name}</translation>
</message>
<message>
<source>Both</source>
<translation>Keduanya</translation>
</message>
<message>
<source>Neither</source>
<translation>Tidak keduanya</translation>
</message>
<message>
<source>Present</source>
<translation>Yang ada</translation>
</message>
<message>
<source>Expected if independent</source>
<translation>Harapan jika saling bebas</translation>
</message>
<message>
<source>Presence: phi, by Fisher's exact test</source>
<translation>Keberadaan: phi, dengan uji eksak Fisher</translation>
</message>
<message>
<source>Presence: chi-square, uncorrected</source>
<translation>Keberadaan: khi-kuadrat, tanpa koreksi</translation>
</message>
<message>
<source>Counts: Pearson's correlation</source>
<translation>Cacah: korelasi Pearson</translation>
</message>
<message>
<source>Presence: phi, by simulation</source>
<translation>Keberadaan: phi, dengan simulasi</translation>
</message>
<message>
<source>Test</source>
<translation>Uji</translation>
</message>
<message>
<source>Statistic</source>
<translation>Statistik</translation>
</message>
<message>
<source>Two-sided p-value</source>
<translation>Nilai-p dua sisi</translation>
</message>
<message>
<source>The verdict rests on the first.</source>
<translation>Kesimpulan didasarkan pada uji pertama.</translation>
</message>
<message>
<source>The simulations allow for cells of unequal size or population; the other tests do not.</source>
<translation>Simulasi memperhitungkan sel yang ukuran atau populasinya tidak sama; uji lainnya tidak.</translation>
</message>
<message>
<source>Phi</source>
<translation>Phi</translation>
</message>
<message>
<source>The tests take the places as independent. Where each kind comes in patches that span several of them, the p-values are too small. Larger places also tend to have both kinds, so the answer holds for this size only.</source>
<translation>Uji-uji ini menganggap tempat-tempat itu saling bebas. Jika setiap jenis muncul dalam hamparan yang mencakup beberapa tempat, nilai-p menjadi terlalu kecil. Tempat yang lebih besar juga cenderung memiliki kedua jenis, sehingga jawabannya hanya berlaku untuk ukuran ini.</translation>
</message>
<message>
<source>all sites</source>
<translation>semua tapak</translation>
</message>
<message>
<source>The {places} form one group: no association among the {species} species was found that would divide them.</source>
<translation>Sebanyak {places} membentuk satu kelompok: di antara {species} spesies tidak ditemukan asosiasi yang dapat membaginya.</translation>
</message>
<message>
<source>The {places} fall into {groups} groups by the {species} species that they hold. The first division is by "{first}", the species most associated with the others, which {present} of them have.</source>
<translation>Sebanyak {places} terbagi menjadi {groups} kelompok menurut {species} spesies yang ada di dalamnya. Pembagian pertama didasarkan pada "{first}", spesies yang paling berasosiasi dengan spesies lain, yang terdapat pada {present} di antaranya.</translation>
</message>
<message>
<source>The sites were divided by association analysis (Williams and Lambert, 1959): each set on the species with the largest sum of uncorrected chi-squares with the others, until no pair in it was significant at {alpha:g}.</source>
<translation>Tapak dibagi dengan analisis asosiasi (Williams dan Lambert, 1959): setiap himpunan dibagi menurut spesies yang memiliki jumlah khi-kuadrat tanpa koreksi terbesar dengan spesies lain, hingga tidak ada lagi pasangan di dalamnya yang signifikan pada taraf {alpha:g}.</translation>
</message>
<message>
<source>That level was divided by the number of pairs in the set.</source>
<translation>Taraf itu dibagi dengan jumlah pasangan dalam himpunan.</translation>
</message>
<message>
<source>No allowance was made for the number of pairs.</source>
<translation>Tidak dilakukan penyesuaian untuk jumlah pasangan.</translation>
</message>
<message>
<source>The groups, with the species that they have (+) and lack (−).</source>
<translation>Kelompok, beserta spesies yang ada (+) dan tidak ada (−) di dalamnya.</translation>
</message>
<message>
<source>The groups</source>
<translation>Kelompok</translation>
</message>
<message>
<source>Read from the left: each fork parts the sites with a species (+) from those without it (−).</source>
<translation>Baca dari kiri: setiap percabangan memisahkan tapak yang memiliki suatu spesies (+) dari yang tidak memilikinya (−).</translation>
</message>
<message>
<source>The strongest pairs</source>
<translation>Pasangan terkuat</translation>
</message>
<message>
<source>The {count} largest groups.</source>
<translation>Sebanyak {count} kelompok terbesar.</translation>
</message>
<message>
<source>Sites</source>
<translation>Tapak</translation>
</message>
<message>
<source>Rule</source>
<translation>Aturan</translation>
</message>
<message>
<source>Species at most of its sites</source>
<translation>Spesies di sebagian besar tapaknya</translation>
</message>
<message>
<source>together</source>
<translation>bersama</translation>
</message>
<message>
<source>apart</source>
<translation>terpisah</translation>
</message>
<message>
<source>Over all the sites. Each p-value is for its pair alone, and there are {count} pairs.</source>
<translation>Mencakup semua tapak. Setiap nilai-p hanya berlaku untuk pasangannya sendiri, dan ada {count} pasangan.</translation>
</message>
<message>
<source>Species</source>
<translation>Spesies</translation>
</message>
<message>
<source>With</source>
<translation>Dengan</translation>
</message>
<message>
<source>Found</source>
<translation>Ditemukan</translation>
</message>
<message>
<source>Chi-square</source>
<translation>Khi-kuadrat</translation>
</message>
<message>
<source>Group {first}, sites: {count}</source>
<translation>Kelompok {first}, tapak: {count}</translation>
</message>
<message>
<source>Groups {first} to {last}, sites: {count}</source>
<translation>Kelompok {first} sampai {last}, tapak: {count}</translation>
</message>
<message>
<source>{distance} km</source>
<translation>{distance} km</translation>
</message>
<message>
<source>complete randomness</source>
<translation>keacakan sempurna</translation>
</message>
<message>
<source>randomness in proportion to the baseline "{layer}"</source>
<translation>keacakan yang sebanding dengan acuan "{layer}"</translation>
</message>
<message>
<source>The {count} {cases} are clustered, compared with {chance}.</source>
<translation>Sebanyak {count} {cases} ini mengelompok, dibandingkan dengan {chance}.</translation>
</message>
<message>
<source>The {count} {cases} are more evenly spread than they would be under {chance}.</source>
<translation>Sebanyak {count} {cases} ini tersebar lebih merata daripada yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>The {count} {cases} cannot be told from {chance}.</source>
<translation>Sebanyak {count} {cases} ini tidak dapat dibedakan dari {chance}.</translation>
</message>
<message>
<source>points</source>
<translation>titik</translation>
</message>
<message>
<source>The null hypothesis is that each point falls independently, in proportion to the population that "{layer}" has inside the study area. So a pattern found here is one that the population alone does not explain.</source>
<translation>Hipotesis nolnya adalah setiap titik jatuh secara saling bebas, sebanding dengan populasi "{layer}" di dalam wilayah studi. Jadi, pola yang ditemukan di sini adalah pola yang tidak dapat dijelaskan oleh populasi saja.</translation>
</message>
<message>
<source>The null hypothesis is complete spatial randomness: each point falls independently, and anywhere in the study area alike. People are clustered, so incidents that involve them nearly always fail this test. To ask whether there is more to it than that, give a baseline population.</source>
<translation>Hipotesis nolnya adalah keacakan spasial sempurna: setiap titik jatuh secara saling bebas, dengan peluang yang sama di mana pun dalam wilayah studi. Penduduk tinggal mengelompok, sehingga kejadian yang melibatkan penduduk hampir selalu dinyatakan tidak acak oleh uji ini. Untuk mengetahui apakah ada pola selain itu, berikan populasi acuan.</translation>
</message>
<message>
<source>{area} square map units</source>
<translation>{area} satuan peta persegi</translation>
</message>
<message>
<source>The study area was the convex hull of the points, of {area}.</source>
<translation>Wilayah studinya adalah selubung cembung titik-titik itu, seluas {area}.</translation>
</message>
<message>
<source>The study area covered {area}.</source>
<translation>Wilayah studi mencakup {area}.</translation>
</message>
<message>
<source>It was laid out in a local equal-area projection, and nearest distances are great circles.</source>
<translation>Wilayah itu dipetakan dalam proyeksi sama luas lokal, dan jarak terdekat diukur sepanjang lingkaran besar.</translation>
</message>
<message>
<source>{count} hexagons {width} across</source>
<translation>{count} segi enam selebar {width}</translation>
</message>
<message>
<source>{count} squares {width} wide</source>
<translation>{count} persegi selebar {width}</translation>
</message>
<message>
<source>{count} cells of {width} by {height}</source>
<translation>{count} sel berukuran {width} kali {height}</translation>
</message>
<message>
<source>{count} sites</source>
<translation>{count} tapak</translation>
</message>
<message>
<source>No simulations were run. The significance level was {alpha:g}.</source>
<translation>Tidak ada simulasi yang dijalankan. Taraf signifikansinya {alpha:g}.</translation>
</message>
<message>
<source>The verdict rests on a two-sided Monte Carlo test with {count} simulations, at the significance level {alpha:g}.</source>
<translation>Kesimpulan didasarkan pada uji Monte Carlo dua sisi dengan {count} simulasi, pada taraf signifikansi {alpha:g}.</translation>
</message>
<message>
<source>By chance ({share} of simulations)</source>
<translation>Secara kebetulan ({share} dari simulasi)</translation>
</message>
<message>
<source>Their mean</source>
<translation>Rata-ratanya</translation>
</message>
<message>
<source>Your data</source>
<translation>Data Anda</translation>
</message>
<message>
<source>Points within that distance (%)</source>
<translation>Titik dalam jarak tersebut (%)</translation>
</message>
<message>
<source>Above the band, more points have a neighbour that near than chance would give; below it, fewer. The band holds for each distance on its own, so a brief step outside it means little.</source>
<translation>Di atas pita, titik yang memiliki tetangga sedekat itu lebih banyak daripada yang terjadi secara kebetulan; di bawahnya, lebih sedikit. Pita berlaku untuk setiap jarak secara terpisah, sehingga keluar sebentar dari pita tidak banyak berarti.</translation>
</message>
<message>
<source>The statistic was the mean distance from each of the {n_a} points of "{a}" (A) and the {n_b} of "{b}" (B) to the nearest point of the other layer.</source>
<translation>Statistiknya adalah jarak rata-rata dari masing-masing {n_a} titik "{a}" (A) dan {n_b} titik "{b}" (B) ke titik terdekat pada lapisan lainnya.</translation>
</message>
<message>
<source>The statistic was the mean distance from each of the {n_a} points of "{a}" (A) to the nearest of the {n_b} points of "{b}" (B).</source>
<translation>Statistiknya adalah jarak rata-rata dari masing-masing {n_a} titik "{a}" (A) ke yang terdekat di antara {n_b} titik "{b}" (B).</translation>
</message>
<message>
<source>The null hypothesis was {chance}.</source>
<translation>Hipotesis nolnya adalah {chance}.</translation>
</message>
<message>
<source>a random placing of "{b}" in proportion to the baseline "{layer}"</source>
<translation>penempatan acak "{b}" yang sebanding dengan acuan "{layer}"</translation>
</message>
<message>
<source>a random placing of "{b}"</source>
<translation>penempatan acak "{b}"</translation>
</message>
<message>
<source>random labelling</source>
<translation>pelabelan acak</translation>
</message>
<message>
<source>a random toroidal shift</source>
<translation>pergeseran toroidal acak</translation>
</message>
<message>
<source>{share} of {cases}, against {usual} of the area, are within {radius} of a point of "{b}".</source>
<translation>Sebanyak {share} dari {cases}, dibandingkan dengan {usual} dari luas wilayah, berada dalam jarak {radius} dari sebuah titik "{b}".</translation>
</message>
<message>
<source>{share} of {cases}, against {usual} of the population, are within {radius} of a point of "{b}".</source>
<translation>Sebanyak {share} dari {cases}, dibandingkan dengan {usual} dari populasi, berada dalam jarak {radius} dari sebuah titik "{b}".</translation>
</message>
<message>
<source>the points of "{a}"</source>
<translation>titik "{a}"</translation>
</message>
<message>
<source>That could be chance, which gives {share} on average ({p}).</source>
<translation>Itu bisa saja kebetulan, yang rata-rata menghasilkan {share} ({p}).</translation>
</message>
<message>
<source>That is clearly more than the {share} that chance would give ({p}).</source>
<translation>Itu jelas lebih banyak daripada {share} yang akan muncul secara kebetulan ({p}).</translation>
</message>
<message>
<source>That is clearly less than the {share} that chance would give ({p}).</source>
<translation>Itu jelas lebih sedikit daripada {share} yang akan muncul secara kebetulan ({p}).</translation>
</message>
<message>
<source>On average, the points of "{a}" lie nearer to those of "{b}" than they would under {chance}.</source>
<translation>Secara rata-rata, titik "{a}" lebih dekat ke titik "{b}" daripada yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>On average, the points of "{a}" lie further from those of "{b}" than they would under {chance}.</source>
<translation>Secara rata-rata, titik "{a}" lebih jauh dari titik "{b}" daripada yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>On average, the points of "{a}" are not clearly nearer to those of "{b}", nor further, than they would be under {chance}.</source>
<translation>Secara rata-rata, titik "{a}" tidak jelas lebih dekat ke titik "{b}", dan tidak pula lebih jauh, daripada yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>Without simulations there is no test of whether the points of "{a}" lie near those of "{b}".</source>
<translation>Tanpa simulasi, tidak ada uji apakah titik "{a}" berada di dekat titik "{b}".</translation>
</message>
<message>
<source>The nearest is {observed} away on average.</source>
<translation>Titik terdekat rata-rata berjarak {observed}.</translation>
</message>
<message>
<source>The mean distance to the nearest is {observed}, where chance would give {expected} ({p}).</source>
<translation>Rata-rata jarak ke titik terdekat adalah {observed}, sedangkan secara kebetulan akan {expected} ({p}).</translation>
</message>
<message>
<source>The null hypothesis is random labelling: the locations are given, and which of them are A is a matter of chance. Repulsion then means that each kind keeps to its own places.</source>
<translation>Hipotesis nolnya adalah pelabelan acak: lokasi dianggap tetap, dan lokasi mana yang menjadi A ditentukan secara kebetulan. Dengan demikian, tolakan berarti setiap jenis menempati tempatnya sendiri.</translation>
</message>
<message>
<source>The null hypothesis is that the two layers are independent, whatever pattern each has of its own. A is slid over B as a whole, and what leaves one side of the rectangle returns at the other. This assumes that neither layer has a trend across the area.</source>
<translation>Hipotesis nolnya adalah kedua lapisan saling bebas, apa pun pola masing-masing. A digeser secara utuh di atas B, dan bagian yang keluar dari satu sisi persegi panjang masuk kembali dari sisi seberangnya. Cara ini mengasumsikan kedua lapisan tidak memiliki tren di wilayah itu.</translation>
</message>
<message>
<source>The null hypothesis is that the points of B were placed without regard to A. Each simulation keeps A where it is, with all its clusters, and scatters B under {chance}. This assumes that B has no clusters of its own.</source>
<translation>Hipotesis nolnya adalah bahwa titik B ditempatkan tanpa memandang A. Setiap simulasi membiarkan A di tempatnya, beserta semua klasternya, dan menyebar B menurut {chance}. Ini mengasumsikan bahwa B tidak memiliki klaster sendiri.</translation>
</message>
<message>
<source>Both layers are simulated.</source>
<translation>Kedua lapisan disimulasikan.</translation>
</message>
<message>
<source>A is simulated, and B stays where it is.</source>
<translation>A disimulasikan, dan B tetap di tempatnya.</translation>
</message>
<message>
<source>A layer with clusters of its own can fail this test without any tie to the other. The null model "Keep A, scatter B" allows for clusters in A, and the toroidal shift for clusters in both layers.</source>
<translation>Layer yang memiliki klaster sendiri dapat gagal dalam uji ini tanpa kaitan apa pun dengan layer lainnya. Model nol "Pertahankan A, sebar B" memperhitungkan klaster pada A, dan pergeseran toroidal memperhitungkan klaster pada kedua layer.</translation>
</message>
<message>
<source>A is "{a}" and B is "{b}". Each line leads to the nearest point of the other layer.</source>
<translation>A adalah "{a}" dan B adalah "{b}". Setiap garis menuju titik terdekat pada lapisan lainnya.</translation>
</message>
<message>
<source>The test</source>
<translation>Hasil uji</translation>
</message>
<message>
<source>For a figure to quote, run the test again and give the distance that counts as near.</source>
<translation>Untuk mendapat angka yang dapat dikutip, jalankan uji lagi dan berikan jarak yang dianggap dekat.</translation>
</message>
<message>
<source>Distance to the nearest point of the other layer</source>
<translation>Jarak ke titik terdekat pada lapisan lainnya</translation>
</message>
<message>
<source>Mean nearest distance ({unit})</source>
<translation>Rata-rata jarak terdekat ({unit})</translation>
</message>
<message>
<source>A mean to the left of the simulated ones means attraction; to the right, repulsion.</source>
<translation>Rata-rata di sebelah kiri hasil simulasi berarti tarikan; di sebelah kanan, tolakan.</translation>
</message>
<message>
<source>The points of B that are nearest for most of A</source>
<translation>Titik B yang menjadi titik terdekat bagi paling banyak titik A</translation>
</message>
<message>
<source>A description, not a test: a point of B with a large or populous surrounding is nearest for many.</source>
<translation>Ini deskripsi, bukan uji: titik B yang daerah sekitarnya luas atau padat penduduk menjadi titik terdekat bagi banyak titik.</translation>
</message>
<message>
<source>Point of B</source>
<translation>Titik B</translation>
</message>
<message>
<source>Points of A</source>
<translation>Titik A</translation>
</message>
<message>
<source>Share</source>
<translation>Proporsi</translation>
</message>
<message>
<source>Poisson</source>
<translation>Poisson</translation>
</message>
<message>
<source>Binomial</source>
<translation>Binomial</translation>
</message>
<message>
<source>Negative binomial</source>
<translation>Binomial negatif</translation>
</message>
<message>
<source>Neyman type A</source>
<translation>Neyman tipe A</translation>
</message>
<message>
<source>Poisson-binomial</source>
<translation>Poisson-binomial</translation>
</message>
<message>
<source>Poisson-negative binomial</source>
<translation>Poisson-binomial negatif</translation>
</message>
<message>
<source>Six distributions were fitted to the counts of {cells} cells by {method}, and ranked by Akaike's information criterion (AIC). Each was tested by Pearson's chi-square of observed against expected frequencies, with rare counts pooled. The cells are taken to be independent and of equal size.</source>
<translation>Enam distribusi dipaskan pada cacah {cells} sel dengan {method}, lalu diperingkat menurut kriteria informasi Akaike (AIC). Masing-masing diuji dengan khi-kuadrat Pearson antara frekuensi teramati dan frekuensi harapan, dengan menggabungkan cacah yang jarang muncul. Sel dianggap saling bebas dan berukuran sama.</translation>
</message>
<message>
<source>the method of moments</source>
<translation>metode momen</translation>
</message>
<message>
<source>maximum likelihood</source>
<translation>metode likelihood maksimum</translation>
</message>
<message>
<source>The counts (mean {mean}, variance {variance}) are best described as random: {family}.</source>
<translation>Cacah ini (rata-rata {mean}, ragam {variance}) paling tepat digambarkan sebagai acak: {family}.</translation>
</message>
<message>
<source>The counts (mean {mean}, variance {variance}) are best described as regular: {family}.</source>
<translation>Cacah ini (rata-rata {mean}, ragam {variance}) paling tepat digambarkan sebagai teratur: {family}.</translation>
</message>
<message>
<source>The counts (mean {mean}, variance {variance}) are best described as clustered: {family}.</source>
<translation>Cacah ini (rata-rata {mean}, ragam {variance}) paling tepat digambarkan sebagai mengelompok: {family}.</translation>
</message>
<message>
<source>Its fit could not be tested.</source>
<translation>Kecocokannya tidak dapat diuji.</translation>
</message>
<message>
<source>It fits acceptably ({p}).</source>
<translation>Kecocokannya dapat diterima ({p}).</translation>
</message>
<message>
<source>Even so, it does not fit ({p}).</source>
<translation>Meskipun demikian, distribusi itu tidak cocok ({p}).</translation>
</message>
<message>
<source>About as good: {families}.</source>
<translation>Hampir sama baiknya: {families}.</translation>
</message>
<message>
<source>Family</source>
<translation>Keluarga distribusi</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parameter</translation>
</message>
<message>
<source>AIC above the best</source>
<translation>Selisih AIC dari yang terbaik</translation>
</message>
<message>
<source>df</source>
<translation>db</translation>
</message>
<message>
<source>Test of fit</source>
<translation>Uji kecocokan</translation>
</message>
<message>
<source>The best first. Families within 2 of its AIC do about as well; a small p-value means a poor fit.</source>
<translation>Diurutkan dari yang terbaik. Distribusi yang AIC-nya berselisih paling banyak 2 darinya hampir sama baiknya; nilai-p yang kecil berarti kecocokan yang buruk.</translation>
</message>
<message>
<source>{family}: {note}</source>
<translation>{family}: {note}</translation>
</message>
<message>
<source>{family} could not be fitted. {note}</source>
<translation>{family} tidak dapat dipaskan. {note}</translation>
</message>
<message>
<source>λ and w are the mean count, and a small k means strong clustering. In the three compound families a cell holds v clusters on average, of a points each (Neyman type A), n × p points (Poisson-binomial) or k × p points (Poisson-negative binomial). Counts alone cannot tell true clusters from ground that varies.</source>
<translation>λ dan w adalah cacah rata-rata, dan k yang kecil berarti pengelompokan yang kuat. Dalam ketiga distribusi majemuk, satu sel rata-rata memuat v klaster, masing-masing berisi a titik (Neyman tipe A), n × p titik (Poisson-binomial), atau k × p titik (Poisson-binomial negatif). Cacah saja tidak dapat membedakan klaster sejati dari kondisi lingkungan yang beragam.</translation>
</message>
<message>
<source>Observed and expected frequencies</source>
<translation>Frekuensi teramati dan frekuensi harapan</translation>
</message>
<message>
<source>Points in a cell (last: or more)</source>
<translation>Titik dalam satu sel (terakhir: atau lebih)</translation>
</message>
<message>
<source>Cells</source>
<translation>Sel</translation>
</message>
<message>
<source>The ratio and Z use the mean and standard deviation of the simulations.</source>
<translation>Rasio dan Z menggunakan rata-rata dan simpangan baku hasil simulasi.</translation>
</message>
<message>
<source>The ratio and Z have Donnelly's edge correction.</source>
<translation>Rasio dan Z menggunakan koreksi tepi Donnelly.</translation>
</message>
<message>
<source>The ratio and Z have no edge correction.</source>
<translation>Rasio dan Z tidak menggunakan koreksi tepi.</translation>
</message>
<message>
<source>The mean distance from each point to the nearest other (Clark and Evans, 1954) was compared with {chance}.</source>
<translation>Jarak rata-rata dari setiap titik ke titik lain yang terdekat (Clark dan Evans, 1954) dibandingkan dengan {chance}.</translation>
</message>
<message>
<source>A point's nearest neighbour is {observed} away on average, where chance would give {expected} ({p}).</source>
<translation>Tetangga terdekat suatu titik rata-rata berjarak {observed}, sedangkan secara kebetulan jaraknya {expected} ({p}).</translation>
</message>
<message>
<source>Each point's distance to the nearest other.</source>
<translation>Jarak setiap titik ke titik lain yang terdekat.</translation>
</message>
<message>
<source>Clark-Evans, Z = {z}</source>
<translation>Clark-Evans, Z = {z}</translation>
</message>
<message>
<source>By simulation</source>
<translation>Dengan simulasi</translation>
</message>
<message>
<source>Mean distance ({unit})</source>
<translation>Jarak rata-rata ({unit})</translation>
</message>
<message>
<source>Ratio</source>
<translation>Rasio</translation>
</message>
<message>
<source>The verdict rests on the first. A ratio below 1 is clustered, and above 1 regular.</source>
<translation>Kesimpulan didasarkan pada uji pertama. Rasio di bawah 1 berarti mengelompok, dan di atas 1 berarti teratur.</translation>
</message>
<message>
<source>A mean to the left of the simulated ones means clustering; to the right, regularity.</source>
<translation>Rata-rata di sebelah kiri hasil simulasi berarti mengelompok; di sebelah kanan, teratur.</translation>
</message>
<message>
<source>Distance to the nearest point</source>
<translation>Jarak ke titik terdekat</translation>
</message>
<message>
<source>The points were counted in {cells}, clipped to the study area, and compared by Pearson's chi-square with the counts expected under {chance}.</source>
<translation>Titik dihitung dalam {cells}, yang dipotong menurut wilayah studi, lalu dibandingkan melalui khi-kuadrat Pearson dengan cacah yang diharapkan menurut {chance}.</translation>
</message>
<message>
<source>In {cells} the variance-to-mean ratio is {ratio:,.2f}, where chance would give {chance:,.2f} ({p}).</source>
<translation>Dalam {cells}, rasio ragam terhadap rata-rata adalah {ratio:,.2f}, sedangkan secara kebetulan nilainya {chance:,.2f} ({p}).</translation>
</message>
<message>
<source>Each cell's count against its expected count. Some cells stand out by chance alone: the test is of the whole pattern, not of any one cell.</source>
<translation>Cacah setiap sel dibandingkan dengan cacah harapannya. Beberapa sel menonjol karena kebetulan semata: yang diuji adalah keseluruhan pola, bukan sel tertentu.</translation>
</message>
<message>
<source>Chi-square, {df} degrees of freedom</source>
<translation>Khi-kuadrat, {df} derajat bebas</translation>
</message>
<message>
<source>Z, its normal approximation</source>
<translation>Z, hampiran normalnya</translation>
</message>
<message>
<source>Variance-to-mean ratio, by simulation</source>
<translation>Rasio ragam terhadap rata-rata, dengan simulasi</translation>
</message>
<message>
<source>A ratio to the right of the simulated ones means clustering; to the left, regularity.</source>
<translation>Rasio di sebelah kanan hasil simulasi berarti mengelompok; di sebelah kiri, teratur.</translation>
</message>
<message>
<source>Variance-to-mean ratio</source>
<translation>Rasio ragam terhadap rata-rata</translation>
</message>
<message>
<source>The points were counted on grids of {least} to {most} cells a side, clipped to the study area. On each, the variance-to-mean ratio (Pearson's chi-square over its degrees of freedom) was tested against {chance}. The overall p-value is the smallest one times the number of grids (Bonferroni).</source>
<translation>Titik dihitung pada kisi dengan {least} sampai {most} sel per sisi, yang dipotong menurut wilayah studi. Pada setiap kisi, rasio ragam terhadap rata-rata (khi-kuadrat Pearson dibagi derajat bebasnya) diuji terhadap {chance}. Nilai-p keseluruhan adalah nilai-p terkecil dikalikan jumlah kisi (Bonferroni).</translation>
</message>
<message>
<source>The {cases} are clustered compared with {chance}, most clearly in {cells} (ratio {ratio}; {p} over all grids).</source>
<translation>Sebaran {cases} mengelompok dibandingkan dengan {chance}, paling jelas pada {cells} (rasio {ratio}; {p} untuk semua grid).</translation>
</message>
<message>
<source>The {cases} are more evenly spread than under {chance}, most clearly in {cells} (ratio {ratio}; {p} over all grids).</source>
<translation>Sebaran {cases} lebih merata daripada menurut {chance}, paling jelas pada {cells} (rasio {ratio}; {p} untuk semua grid).</translation>
</message>
<message>
<source>Over all the grids together, the {cases} cannot be told from {chance} ({p}).</source>
<translation>Untuk semua grid sekaligus, sebaran {cases} tidak dapat dibedakan dari {chance} ({p}).</translation>
</message>
<message>
<source>Taken one at a time, {clustered} of the {grids} grids show clustering and {regular} show regularity.</source>
<translation>Jika dilihat satu per satu, {clustered} dari {grids} kisi menunjukkan pengelompokan dan {regular} menunjukkan keteraturan.</translation>
</message>
<message>
<source>Above the band the points are clustered at that scale, and below it regular. The band holds for each grid on its own.</source>
<translation>Di atas pita, titik-titik mengelompok pada skala itu, dan di bawahnya teratur. Pita berlaku untuk setiap kisi secara terpisah.</translation>
</message>
<message>
<source>The dashed line is ratio = {a} exp({b} × cells), with R² {r2}: a description, not a test.</source>
<translation>Garis putus-putus adalah rasio = {a} exp({b} × sel), dengan R² {r2}: ini deskripsi, bukan uji.</translation>
</message>
<message>
<source>Exponential fit</source>
<translation>Kurva eksponensial</translation>
</message>
<message>
<source>Cell size: the square root of its area ({unit})</source>
<translation>Ukuran sel: akar kuadrat luasnya ({unit})</translation>
</message>
<message>
<source>{count} regular points were simulated, no two within {distance} of each other.</source>
<translation>Sebanyak {count} titik teratur disimulasikan, tanpa ada dua titik yang berjarak kurang dari {distance}.</translation>
</message>
<message>
<source>Points were proposed under {chance}, and kept unless too near an earlier one (sequential inhibition).</source>
<translation>Calon titik dibangkitkan menurut {chance}, dan dipertahankan kecuali jika terlalu dekat dengan titik sebelumnya (inhibisi sekuensial).</translation>
</message>
<message>
<source>{count} clustered points were simulated around {clusters} centres, with a spread of {spread}.</source>
<translation>Sebanyak {count} titik mengelompok disimulasikan di sekitar {clusters} pusat, dengan sebaran {spread}.</translation>
</message>
<message>
<source>The centres were placed under {chance}. Each point chose a centre and a normal offset from it, and chose again if it fell outside the study area (a Thomas process with a fixed count).</source>
<translation>Pusat ditempatkan menurut {chance}. Setiap titik memilih satu pusat dan pergeseran berdistribusi normal darinya, lalu memilih ulang jika jatuh di luar wilayah studi (proses Thomas dengan cacah tetap).</translation>
</message>
<message>
<source>{count} points were simulated under {chance}.</source>
<translation>Sebanyak {count} titik disimulasikan menurut {chance}.</translation>
</message>
<message>
<source>The points were placed independently of each other.</source>
<translation>Titik-titik ditempatkan secara saling bebas.</translation>
</message>
<message>
<source>The simulated points. Another seed gives others.</source>
<translation>Titik hasil simulasi. Benih acak lain menghasilkan titik yang lain.</translation>
</message>
<message>
<source>{count} places, led by {name}</source>
<translation>{count} tempat, terutama {name}</translation>
</message>
<message>
<source>{estimate} (95% interval)</source>
<translation>{estimate} (selang 95%)</translation>
</message>
<message>
<source>The table lists the first {listed} of {count} places. The layer holds them all.</source>
<translation>Tabel ini memuat {listed} tempat pertama dari {count}. Lapisannya memuat semuanya.</translation>
</message>
<message>
<source>Rows {first} to {last}</source>
<translation>Baris {first} sampai {last}</translation>
</message>
<message>
<source>The analysis was adjusted for {fields}.</source>
<translation>Analisis disesuaikan terhadap {fields}.</translation>
</message>
<message>
<source>{later} against {earlier}</source>
<translation>{later} dibandingkan dengan {earlier}</translation>
</message>
<message>
<source>No place's change clearly differs from the whole map's.</source>
<translation>Tidak ada tempat yang perubahannya jelas berbeda dari perubahan seluruh peta.</translation>
</message>
<message>
<source>No single place changed by more than the usual ups and downs.</source>
<translation>Tidak ada satu tempat pun yang berubah melebihi naik turun yang lazim.</translation>
</message>
<message>
<source>No single place has enough evidence of a change of its own.</source>
<translation>Tidak ada satu tempat pun yang memiliki cukup bukti perubahan sendiri.</translation>
</message>
<message>
<source>Only the changes that are unlikely to be chance are coloured, after allowing for having looked at every place. A grey place may have changed too, but its cases are too few to show it.</source>
<translation>Hanya perubahan yang kecil kemungkinannya karena kebetulan yang diwarnai, setelah memperhitungkan bahwa semua tempat diperiksa. Tempat berwarna abu-abu mungkin juga berubah, tetapi kasusnya terlalu sedikit untuk menunjukkannya.</translation>
</message>
<message>
<source>There were {before} {cases} in the earlier period ({earlier}), and {after} in the later one ({later}).</source>
<translation>Terdapat {before} {cases} pada periode awal ({earlier}), dan {after} pada periode akhir ({later}).</translation>
</message>
<message>
<source>Places, from the clearest change down</source>
<translation>Tempat, mulai dari perubahan yang paling jelas</translation>
</message>
<message>
<source>A ratio of 1.5 means that the place's rate ratio is 50% above the whole map's.</source>
<translation>Rasio 1,5 berarti rasio angka tempat itu 50% di atas rasio seluruh peta.</translation>
</message>
<message>
<source>A ratio of 1.5 is a rise of 50%, and 0.5 is a fall by half.</source>
<translation>Rasio 1,5 berarti naik 50%, dan 0,5 berarti turun separuh.</translation>
</message>
<message>
<source>Rates are per 100,000 people a year, and are not adjusted.</source>
<translation>Angka dinyatakan per 100.000 orang per tahun, dan tidak disesuaikan.</translation>
</message>
<message>
<source>A change in reporting, in boundaries or in the population figures also changes a rate. A place that was picked for a very high earlier period tends to fall afterwards, even if nothing was done there.</source>
<translation>Perubahan pelaporan, batas wilayah, atau data populasi juga mengubah angka. Tempat yang dipilih karena periode awalnya sangat tinggi cenderung turun sesudahnya, meskipun tidak ada tindakan di sana.</translation>
</message>
<message>
<source>Cases in both periods</source>
<translation>Kasus pada kedua periode</translation>
</message>
<message>
<source>The whole map's change</source>
<translation>Perubahan seluruh peta</translation>
</message>
<message>
<source>No change</source>
<translation>Tidak berubah</translation>
</message>
<message>
<source>Places with few cases, on the left, have large ratios by chance alone. The coloured ones are unlikely to be chance. A place with no case in one of the periods is not drawn.</source>
<translation>Tempat dengan sedikit kasus, di sebelah kiri, memiliki rasio besar karena kebetulan semata. Yang berwarna kecil kemungkinannya karena kebetulan. Tempat tanpa kasus pada salah satu periode tidak digambar.</translation>
</message>
<message>
<source>The rates of {count} locations in two periods ({earlier} and {later}) were compared by the conditional binomial test, with 95% intervals for the rate ratios.</source>
<translation>Angka {count} lokasi pada dua periode ({earlier} dan {later}) dibandingkan dengan uji binomial bersyarat, dengan selang 95% untuk rasio angkanya.</translation>
</message>
<message>
<source>The changes varied between locations {ratio} times as much as chance explains.</source>
<translation>Perubahan antarlokasi beragam {ratio} kali lipat dari yang dapat dijelaskan oleh kebetulan.</translation>
</message>
<message>
<source>No population was used, so a rate is the number of cases per unit of time.</source>
<translation>Populasi tidak digunakan, sehingga angka berarti jumlah kasus per satuan waktu.</translation>
</message>
<message>
<source>Each ratio was divided by the whole map's.</source>
<translation>Setiap rasio dibagi dengan rasio seluruh peta.</translation>
</message>
<message>
<source>Tests and intervals allow for that overdispersion.</source>
<translation>Uji dan selang memperhitungkan overdispersi tersebut.</translation>
</message>
<message>
<source>The false discovery rate was held to {alpha} (Benjamini and Hochberg, 1995).</source>
<translation>Laju temuan palsu dibatasi pada {alpha} (Benjamini dan Hochberg, 1995).</translation>
</message>
<message>
<source>Over the whole map, the rate of {cases} was {share} higher in {later} than in {earlier}</source>
<translation>Di seluruh peta, angka {cases} pada {later} lebih tinggi {share} daripada pada {earlier}</translation>
</message>
<message>
<source>Over the whole map, the rate of {cases} was {share} lower in {later} than in {earlier}</source>
<translation>Di seluruh peta, angka {cases} pada {later} lebih rendah {share} daripada pada {earlier}</translation>
</message>
<message>
<source>Over the whole map, the rate of {cases} in {later} was not clearly different from {earlier}</source>
<translation>Di seluruh peta, angka {cases} pada {later} tidak jelas berbeda dari {earlier}</translation>
</message>
<message>
<source>ratio {ratio}, 95% interval {low} to {high}</source>
<translation>rasio {ratio}, selang 95% {low} sampai {high}</translation>
</message>
<message>
<source>The change was clearly above the whole map's in {where}.</source>
<translation>Perubahannya jelas di atas perubahan seluruh peta di {where}.</translation>
</message>
<message>
<source>The change was clearly below the whole map's in {where}.</source>
<translation>Perubahannya jelas di bawah perubahan seluruh peta di {where}.</translation>
</message>
<message>
<source>It clearly rose in {where}.</source>
<translation>Angkanya jelas naik di {where}.</translation>
</message>
<message>
<source>It clearly fell in {where}.</source>
<translation>Angkanya jelas turun di {where}.</translation>
</message>
<message>
<source>No place's change stands out from the ups and downs that are usual on this map.</source>
<translation>Tidak ada tempat yang perubahannya menonjol dari naik turun yang lazim pada peta ini.</translation>
</message>
<message>
<source>Places on this map often go up or down, but the change goes beyond that in {where}.</source>
<translation>Tempat-tempat pada peta ini sering naik atau turun, tetapi perubahannya melampaui itu di {where}.</translation>
</message>
<message>
<source>places whose figures are hidden</source>
<translation>tempat yang angkanya disembunyikan</translation>
</message>
<message>
<source>Every place has the same value or rate, so none is high or low.</source>
<translation>Semua tempat memiliki nilai atau angka yang sama, sehingga tidak ada yang tinggi atau rendah.</translation>
</message>
<message>
<source>No place was tested, since there were no simulations or no neighbours.</source>
<translation>Tidak ada tempat yang diuji, karena tidak ada simulasi atau tidak ada tetangga.</translation>
</message>
<message>
<source>The values themselves</source>
<translation>Nilainya sendiri</translation>
</message>
<message>
<source>The values of "{field}", before any test.</source>
<translation>Nilai "{field}", sebelum diuji.</translation>
</message>
<message>
<source>The number of {cases} in each place, before any test.</source>
<translation>Jumlah {cases} di setiap tempat, sebelum diuji.</translation>
</message>
<message>
<source>The {cases} for every 100,000 people, before any test. The rates of small places are noisy.</source>
<translation>Jumlah {cases} per 100.000 orang, sebelum diuji. Angka di tempat kecil tidak stabil.</translation>
</message>
<message>
<source>What this does and does not test</source>
<translation>Apa yang diuji dan yang tidak</translation>
</message>
<message>
<source>The test asks whether a place's neighbours are higher or lower than as many places picked at random from this map. So it finds high or low values that lie together. It does not test whether a place's own value is high: a single very high place among ordinary ones is no hot spot. The answer also depends on the size of the places, on what counts as a neighbour, and on where the map ends.</source>
<translation>Uji ini menanyakan apakah tetangga suatu tempat lebih tinggi atau lebih rendah daripada tempat sebanyak itu yang dipilih acak dari peta ini. Jadi uji ini menemukan nilai tinggi atau rendah yang berkumpul. Uji ini tidak menguji apakah nilai tempat itu sendiri tinggi: satu tempat yang sangat tinggi di antara tempat biasa bukanlah hotspot. Jawabannya juga bergantung pada ukuran tempat, pada apa yang dianggap tetangga, dan pada batas peta.</translation>
</message>
<message>
<source>Every value counts as equally precise. If the values are rates, give the cases and the population instead, so that the chance extremes of small places do not dominate.</source>
<translation>Semua nilai dianggap sama teliti. Jika nilainya berupa angka per populasi, berikan kasus dan populasinya saja, agar nilai ekstrem yang kebetulan di tempat kecil tidak mendominasi.</translation>
</message>
<message>
<source>No population was used. A hot spot shows where the {cases} are, which is often just where many people live, work or pass through. It does not show that a person's risk is higher there.</source>
<translation>Populasi tidak digunakan. Hotspot menunjukkan di mana {cases} terjadi, yang sering kali hanyalah tempat banyak orang tinggal, bekerja, atau lewat. Hotspot tidak menunjukkan bahwa risiko seseorang lebih tinggi di sana.</translation>
</message>
<message>
<source>To see which single places have a high rate, use "Map rates". To test a group of places by its total of cases, use the spatial scan.</source>
<translation>Untuk melihat tempat mana saja yang angkanya tinggi, gunakan "Petakan angka". Untuk menguji sekelompok tempat menurut jumlah kasusnya, gunakan pemindaian spasial.</translation>
</message>
<message>
<source>The values were the standardised rates of Assunção and Reis (1999).</source>
<translation>Nilainya adalah angka terbakukan menurut Assunção dan Reis (1999).</translation>
</message>
<message>
<source>Two-sided p-values came from {count} conditional permutations, and the false discovery rate was held to {alpha} (Benjamini and Hochberg, 1995). The whole map's Moran's I was tested under randomisation.</source>
<translation>Nilai-p dua sisi diperoleh dari {count} permutasi bersyarat, dan laju temuan palsu dibatasi pada {alpha} (Benjamini dan Hochberg, 1995). Indeks Moran seluruh peta diuji dengan asumsi pengacakan.</translation>
</message>
<message>
<source>values of "{field}"</source>
<translation>nilai "{field}"</translation>
</message>
<message>
<source>counts of {cases}</source>
<translation>jumlah {cases}</translation>
</message>
<message>
<source>rates of {cases}</source>
<translation>angka {cases}</translation>
</message>
<message>
<source>There were too few permutations to tell whether any place stands out from chance.</source>
<translation>Permutasinya terlalu sedikit untuk menentukan apakah ada tempat yang dapat dibedakan dari kebetulan.</translation>
</message>
<message>
<source>Over the whole map, neighbours are not clearly more alike in their {subject} than other places</source>
<translation>Di seluruh peta, {subject} antartetangga tidak jelas lebih mirip daripada antartempat lain</translation>
</message>
<message>
<source>Over the whole map, neighbours tend to have similar {subject}</source>
<translation>Di seluruh peta, tempat yang bertetangga cenderung memiliki {subject} yang mirip</translation>
</message>
<message>
<source>Over the whole map, neighbours tend to have unlike {subject}</source>
<translation>Di seluruh peta, tempat yang bertetangga cenderung memiliki {subject} yang berlainan</translation>
</message>
<message>
<source>Moran's I = {index}</source>
<translation>indeks Moran = {index}</translation>
</message>
<message>
<source>Cells in cold spots: {count}.</source>
<translation>Sel di dalam coldspot: {count}.</translation>
</message>
<message>
<source>Places in cold spots: {count}.</source>
<translation>Tempat di dalam coldspot: {count}.</translation>
</message>
<message>
<source>High {subject} lie together in places that are hidden, as they could be homes.</source>
<translation>Tingginya {subject} terkumpul di tempat yang disembunyikan, karena mungkin berupa rumah.</translation>
</message>
<message>
<source>No hot spot of high {subject} stands out from chance, after allowing for testing every place.</source>
<translation>Tidak ada hotspot {subject} yang menonjol dari kebetulan, setelah memperhitungkan bahwa semua tempat diuji.</translation>
</message>
<message>
<source>These are counts, not risks for a person.</source>
<translation>Ini adalah cacahan, bukan risiko bagi seseorang.</translation>
</message>
<message>
<source>Each coloured place has neighbours that are higher, or lower, than chance would give it.</source>
<translation>Setiap tempat berwarna memiliki tetangga yang lebih tinggi, atau lebih rendah, daripada yang akan diperolehnya secara kebetulan.</translation>
</message>
<message>
<source>Adjoining hot places share an outline, and the first outlines are numbered.</source>
<translation>Tempat hotspot yang bersebelahan berbagi satu garis batas, dan garis batas teratas diberi nomor.</translation>
</message>
<message>
<source>Hot spots</source>
<translation>Hotspot</translation>
</message>
<message>
<source>A hot spot's edge is approximate: a place can belong to it only because of its neighbours.</source>
<translation>Tepi hotspot hanyalah perkiraan: suatu tempat dapat masuk hanya karena tetangganya.</translation>
</message>
<message>
<source>The Gi* statistic of Ord and Getis (1995) was computed for {count} locations, with binary weights that include the location itself.</source>
<translation>Statistik Gi* dari Ord dan Getis (1995) dihitung untuk {count} lokasi, dengan bobot biner yang mencakup lokasi itu sendiri.</translation>
</message>
<message>
<source>one hot spot</source>
<translation>satu hotspot</translation>
</message>
<message>
<source>{count} hot spots</source>
<translation>{count} hotspot</translation>
</message>
<message>
<source>High {subject} lie together in {where}.</source>
<translation>Tingginya {subject} terkumpul di {where}.</translation>
</message>
<message>
<source>High {subject} lie together in {where}, with {share} of the {cases} and {people} of the people.</source>
<translation>Tingginya {subject} terkumpul di {where}, dengan {share} dari {cases} dan {people} dari penduduk.</translation>
</message>
<message>
<source>High {subject} lie together in {where}, with {share} of the {cases} on {area} of the area.</source>
<translation>Tingginya {subject} terkumpul di {where}, dengan {share} dari {cases} pada {area} dari luas wilayah.</translation>
</message>
<message>
<source>High {subject} lie together in {where}, with {share} of the {cases}.</source>
<translation>Tingginya {subject} terkumpul di {where}, dengan {share} dari {cases}.</translation>
</message>
<message>
<source>Hot spot 1 is {where}, with a mean of {mean}.</source>
<translation>Hotspot 1 adalah {where}, dengan rata-rata {mean}.</translation>
</message>
<message>
<source>Hot spot 1 is {where}.</source>
<translation>Hotspot 1 adalah {where}.</translation>
</message>
<message>
<source>Hot spot 1 is {where}, with {count} {cases}.</source>
<translation>Hotspot 1 adalah {where}, dengan {count} {cases}.</translation>
</message>
<message>
<source>No single place stands out as part of a cluster or as an outlier, after allowing for testing them all.</source>
<translation>Tidak ada satu tempat pun yang menonjol sebagai bagian klaster atau sebagai pencilan, setelah memperhitungkan bahwa semuanya diuji.</translation>
</message>
<message>
<source>Strong colours are clusters of similar values. Pale ones are outliers, which are unlike their neighbours.</source>
<translation>Warna pekat adalah klaster nilai yang mirip. Warna pucat adalah pencilan, yang berbeda dari tetangganya.</translation>
</message>
<message>
<source>Clusters and outliers</source>
<translation>Klaster dan pencilan</translation>
</message>
<message>
<source>A score is in standard deviations from the mean of all places.</source>
<translation>Skor dinyatakan dalam simpangan baku dari rata-rata semua tempat.</translation>
</message>
<message>
<source>Each place against the mean of its neighbours. The slope of the line is Moran's I. Clusters lie at the upper right and the lower left, and outliers in the other two corners. Coloured places are significant.</source>
<translation>Setiap tempat terhadap rata-rata tetangganya. Kemiringan garis adalah indeks Moran. Klaster terletak di kanan atas dan kiri bawah, dan pencilan di dua sudut lainnya. Tempat berwarna adalah yang signifikan.</translation>
</message>
<message>
<source>Local Moran's I (Anselin, 1995) was computed for {count} locations, with rows of weights that sum to 1.</source>
<translation>Indeks Moran lokal (Anselin, 1995) dihitung untuk {count} lokasi, dengan bobot yang berjumlah 1 pada setiap baris.</translation>
</message>
<message>
<source>Few places have a rate that differs from the average by more than chance.</source>
<translation>Hanya sedikit tempat yang angkanya berbeda dari rata-rata melebihi kebetulan.</translation>
</message>
<message>
<source>The differences between the places' rates could all be chance ({p}).</source>
<translation>Semua perbedaan angka antartempat mungkin hanya kebetulan ({p}).</translation>
</message>
<message>
<source>No single place is clearly above or below average.</source>
<translation>Tidak ada satu tempat pun yang jelas di atas atau di bawah rata-rata.</translation>
</message>
<message>
<source>Places whose counts are hidden are not included.</source>
<translation>Tempat yang cacahannya disembunyikan tidak disertakan.</translation>
</message>
<message>
<source>The places that stand out have hidden counts.</source>
<translation>Cacahan tempat-tempat yang menonjol disembunyikan.</translation>
</message>
<message>
<source>Each place's risk against what is expected, smoothed so that the chance extremes of small places do not stand out. Smoothing also tones down a small place that is truly extreme.</source>
<translation>Risiko setiap tempat terhadap harapan, dihaluskan agar nilai ekstrem yang kebetulan di tempat kecil tidak menonjol. Penghalusan juga meredam tempat kecil yang memang ekstrem.</translation>
</message>
<message>
<source>Each place by its own figures alone, without smoothing.</source>
<translation>Setiap tempat menurut angkanya sendiri saja, tanpa penghalusan.</translation>
</message>
<message>
<source>Which differences are certain?</source>
<translation>Perbedaan mana yang pasti?</translation>
</message>
<message>
<source>The places whose own rate is 10% or more from the average, and unlikely to be so by chance. The test allows for having looked at every place.</source>
<translation>Tempat yang angkanya sendiri berselisih 10% atau lebih dari rata-rata, dan kecil kemungkinannya karena kebetulan. Uji ini memperhitungkan bahwa semua tempat diperiksa.</translation>
</message>
<message>
<source>The chance that a place's true risk is higher than expected.</source>
<translation>Peluang bahwa risiko sebenarnya di suatu tempat lebih tinggi daripada harapan.</translation>
</message>
<message>
<source>The chance that a place's true risk is more than {threshold} times the expected.</source>
<translation>Peluang bahwa risiko sebenarnya di suatu tempat lebih dari {threshold} kali harapan.</translation>
</message>
<message>
<source>It comes from the smoothing model, and does not allow for having looked at every place.</source>
<translation>Peluang ini berasal dari model penghalusan, dan tidak memperhitungkan bahwa semua tempat diperiksa.</translation>
</message>
<message>
<source>Places, from the highest risk down</source>
<translation>Tempat, mulai dari risiko tertinggi</translation>
</message>
<message>
<source>Places with fewer than 20 {cases}: {count} of {all}. Their unsmoothed rates are unreliable, because a few cases more or less would change them greatly.</source>
<translation>Tempat dengan kurang dari 20 {cases}: {count} dari {all}. Angkanya yang tidak dihaluskan tidak andal, karena selisih beberapa kasus saja akan sangat mengubahnya.</translation>
</message>
<message>
<source>The order is uncertain wherever intervals overlap.</source>
<translation>Urutannya tidak pasti jika selangnya bertumpang tindih.</translation>
</message>
<message>
<source>A rate is {cases} {unit}.</source>
<translation>Angka adalah {cases} {unit}.</translation>
</message>
<message>
<source>Places are ranked by the lower limit of observed / expected.</source>
<translation>Tempat diurutkan menurut batas bawah teramati / harapan.</translation>
</message>
<message>
<source>95% of places</source>
<translation>95% tempat</translation>
</message>
<message>
<source>99.8% of places</source>
<translation>99,8% tempat</translation>
</message>
<message>
<source>99.8%, by chance alone</source>
<translation>99,8%, karena kebetulan semata</translation>
</message>
<message>
<source>Expected cases</source>
<translation>Kasus harapan</translation>
</message>
<message>
<source>A funnel plot. Small places, on the left, scatter more by chance. The dashed and solid limits allow for the real differences that are usual between these places (overdispersion), so a place outside them is exceptional even among those. Orange and blue places are clearly above and below average.</source>
<translation>Diagram corong. Tempat kecil, di sebelah kiri, lebih tersebar karena kebetulan. Batas putus-putus dan batas utuh memperhitungkan perbedaan nyata yang lazim antartempat ini (overdispersi), sehingga tempat di luarnya tergolong luar biasa bahkan di antara perbedaan itu. Tempat berwarna jingga dan biru jelas di atas dan di bawah rata-rata.</translation>
</message>
<message>
<source>Rates and ratios of observed to expected cases were estimated for {count} locations, with exact Poisson 95% intervals.</source>
<translation>Angka dan rasio kasus teramati terhadap harapan diduga untuk {count} lokasi, dengan selang 95% Poisson eksak.</translation>
</message>
<message>
<source>Rates were directly standardised to {standard}, with the gamma intervals of Fay and Feuer (1997).</source>
<translation>Angka dibakukan secara langsung terhadap {standard}, dengan selang gamma dari Fay dan Feuer (1997).</translation>
</message>
<message>
<source>the whole map's population</source>
<translation>populasi seluruh peta</translation>
</message>
<message>
<source>Risks were smoothed by the model of Besag, York and Mollié (1991), with Laplace's approximation. The spatial variance was estimated as {spatial}, and the independent variance as {independent}.</source>
<translation>Risiko dihaluskan dengan model Besag, York, dan Mollié (1991), dengan hampiran Laplace. Ragam spasial diduga sebesar {spatial}, dan ragam bebas sebesar {independent}.</translation>
</message>
<message>
<source>Risks were smoothed towards the whole map with a Gamma prior of shape {shape} (empirical Bayes).</source>
<translation>Risiko dihaluskan ke arah seluruh peta dengan prior Gamma berparameter bentuk {shape} (Bayes empiris).</translation>
</message>
<message>
<source>A location was called clearly high or low if it differed from the average by 10% or more, in an exact test with a false discovery rate of {alpha}. The funnel plot's limits are negative binomial.</source>
<translation>Suatu lokasi disebut jelas tinggi atau rendah jika berselisih 10% atau lebih dari rata-rata, dalam uji eksak dengan laju temuan palsu {alpha}. Batas diagram corong mengikuti binomial negatif.</translation>
</message>
<message>
<source>per 100,000 people a year</source>
<translation>per 100.000 orang per tahun</translation>
</message>
<message>
<source>per 100,000 people over the whole period</source>
<translation>per 100.000 orang selama seluruh periode</translation>
</message>
<message>
<source>The whole map had {count} {cases}, which is {ratio} times the expected number.</source>
<translation>Di seluruh peta terdapat {count} {cases}, yaitu {ratio} kali jumlah harapan.</translation>
</message>
<message>
<source>The whole map had {count} {cases}, or {rate} {unit}.</source>
<translation>Di seluruh peta terdapat {count} {cases}, atau {rate} {unit}.</translation>
</message>
<message>
<source>bivariate negative binomial</source>
<translation>binomial negatif bivariat</translation>
</message>
<message>
<source>bivariate Poisson</source>
<translation>Poisson bivariat</translation>
</message>
<message>
<source>negative binomial</source>
<translation>binomial negatif</translation>
</message>
<message>
<source> and </source>
<translation> dan </translation>
</message>
<message>
<source>Both means were log-linear, and shared one Gamma-distributed factor in each row.</source>
<translation>Kedua rata-rata bersifat log-linear, dan berbagi satu faktor berdistribusi Gamma di setiap baris.</translation>
</message>
<message>
<source>Each response was a shared Poisson count plus its own, whose mean was log-linear.</source>
<translation>Setiap respons adalah cacah Poisson bersama ditambah cacahnya sendiri, yang rata-ratanya log-linear.</translation>
</message>
<message>
<source>Each response was a shared Poisson count plus its own, and its whole mean was log-linear.</source>
<translation>Setiap respons adalah cacah Poisson bersama ditambah cacahnya sendiri, dan rata-rata keseluruhannya log-linear.</translation>
</message>
<message>
<source>The counts are those from {first} to {last}.</source>
<translation>Cacah berasal dari {first} sampai {last}.</translation>
</message>
<message>
<source>The offset was the logarithm of the expected count, from "{field}" by indirect standardisation for {strata}.</source>
<translation>Offset-nya adalah logaritma cacah harapan, dari "{field}" dengan standardisasi tidak langsung terhadap {strata}.</translation>
</message>
<message>
<source>Both responses had the expected count of their sum.</source>
<translation>Kedua respons memakai cacah harapan dari jumlah keduanya.</translation>
</message>
<message>
<source>The logarithm of "{field}" was the offset.</source>
<translation>Logaritma "{field}" digunakan sebagai offset.</translation>
</message>
<message>
<source>The counts varied no more than Poisson ones, so theta was infinite and the model was the Poisson one.</source>
<translation>Keragaman cacah tidak melebihi Poisson, sehingga theta tak hingga dan modelnya adalah model Poisson.</translation>
</message>
<message>
<source>"{response}" goes with {effects}.</source>
<translation>"{response}" berkaitan dengan {effects}.</translation>
</message>
<message>
<source>No predictor of "{response}" is significant.</source>
<translation>Tidak ada prediktor "{response}" yang signifikan.</translation>
</message>
<message>
<source>These changes are in the part of each count that the other does not share.</source>
<translation>Perubahan ini terjadi pada bagian setiap cacah yang tidak dimiliki bersama dengan cacah lainnya.</translation>
</message>
<message>
<source>The counts are overdispersed, so this rests on the robust errors.</source>
<translation>Cacah mengalami overdispersi, sehingga hasil ini didasarkan pada galat robust.</translation>
</message>
<message>
<source>for each unit</source>
<translation>untuk setiap satuan</translation>
</message>
<message>
<source>for each {step} units</source>
<translation>untuk setiap {step} satuan</translation>
</message>
<message>
<source>than for "{level}"</source>
<translation>daripada "{level}"</translation>
</message>
<message>
<source>{term} ({change}% higher {basis}; 95% interval {low}% to {high}%)</source>
<translation>{term} ({change}% lebih tinggi {basis}; selang 95% {low}% sampai {high}%)</translation>
</message>
<message>
<source>{term} ({change}% lower {basis}; 95% interval {low}% to {high}%)</source>
<translation>{term} ({change}% lebih rendah {basis}; selang 95% {low}% sampai {high}%)</translation>
</message>
<message>
<source>Without the rows' locations, the report cannot say whether a local model is needed.</source>
<translation>Perlu tidaknya model lokal tidak dapat dinilai tanpa lokasi setiap baris.</translation>
</message>
<message>
<source>Try a local model: the effect of {terms} seems to vary across the map. The local model's permutation test will decide.</source>
<translation>Cobalah model lokal: pengaruh {terms} tampaknya berbeda-beda di seluruh peta. Uji permutasi model lokal yang akan menentukan.</translation>
</message>
<message>
<source>Try a local model: neighbours have similar residuals, so something that varies across the map is missing from this model.</source>
<translation>Cobalah model lokal: lokasi yang bertetangga memiliki sisaan yang mirip, sehingga ada sesuatu yang bervariasi di peta dan belum tercakup dalam model ini.</translation>
</message>
<message>
<source>Nothing suggests a local model: the counts vary more than Poisson ones, but the residuals show no spatial pattern. If you fit one, let its permutation test decide.</source>
<translation>Diagnostik tidak menunjukkan perlunya model lokal: cacah lebih beragam daripada cacah Poisson, tetapi sisaan tidak menunjukkan pola spasial. Jika Anda tetap membuatnya, biarkan uji permutasinya yang menentukan.</translation>
</message>
<message>
<source>Nothing suggests a local model: the residuals show no spatial pattern.</source>
<translation>Diagnostik tidak menunjukkan perlunya model lokal: sisaan tidak menunjukkan pola spasial.</translation>
</message>
<message>
<source>A rate ratio of 1.05 means a count 5% higher for each unit of the predictor, the others staying equal. The limits are those of its 95% interval.</source>
<translation>Rasio angka kejadian 1,05 berarti cacah 5% lebih tinggi untuk setiap satuan prediktor, jika yang lain tetap. Batas-batasnya adalah batas selang 95%.</translation>
</message>
<message>
<source>It applies to the part of the count that the other response does not share.</source>
<translation>Ini berlaku untuk bagian cacah yang tidak dimiliki bersama dengan respons lainnya.</translation>
</message>
<message>
<source>Coefficients for {response}</source>
<translation>Koefisien untuk {response}</translation>
</message>
<message>
<source>Which predictors matter</source>
<translation>Prediktor yang berperan</translation>
</message>
<message>
<source>Predictor</source>
<translation>Prediktor</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Koefisien</translation>
</message>
<message>
<source>Likelihood ratio</source>
<translation>Rasio likelihood</translation>
</message>
<message>
<source>Wald p</source>
<translation>p Wald</translation>
</message>
<message>
<source>Robust Wald p</source>
<translation>p Wald robust</translation>
</message>
<message>
<source>All together</source>
<translation>Semua sekaligus</translation>
</message>
<message>
<source>Each row tests the model against one without that predictor, or without that whole category.</source>
<translation>Setiap baris menguji model terhadap model tanpa prediktor itu, atau tanpa seluruh kategori itu.</translation>
</message>
<message>
<source>With these overdispersed counts only the robust test can be trusted.</source>
<translation>Karena cacah ini mengalami overdispersi, hanya uji robust yang dapat dipercaya.</translation>
</message>
<message>
<source>Is a local model needed?</source>
<translation>Apakah model lokal diperlukan?</translation>
</message>
<message>
<source>Dispersion</source>
<translation>Dispersi</translation>
</message>
<message>
<source>1 if the counts vary as the model says</source>
<translation>1 jika keragaman cacah sesuai dengan model</translation>
</message>
<message>
<source>Moran's I of the residuals</source>
<translation>Indeks Moran untuk sisaan</translation>
</message>
<message>
<source>Above 0 if errors cluster</source>
<translation>Di atas 0 jika galat mengelompok</translation>
</message>
<message>
<source>Moran's I of the counts</source>
<translation>Indeks Moran untuk cacah</translation>
</message>
<message>
<source>Above 0 if neighbours are alike</source>
<translation>Di atas 0 jika tetangga saling mirip</translation>
</message>
<message>
<source>Breusch-Pagan</source>
<translation>Breusch-Pagan</translation>
</message>
<message>
<source>Unequal variance in a linear fit</source>
<translation>Ragam tidak sama dalam model linear</translation>
</message>
<message>
<source>Moran's I for {term}</source>
<translation>Indeks Moran untuk {term}</translation>
</message>
<message>
<source>Above 0 if its effect varies</source>
<translation>Di atas 0 jika pengaruhnya berbeda-beda</translation>
</message>
<message>
<source>Must be positive for a bivariate model to help</source>
<translation>Harus positif agar model bivariat bermanfaat</translation>
</message>
<message>
<source>Correlation</source>
<translation>Korelasi</translation>
</message>
<message>
<source>both</source>
<translation>keduanya</translation>
</message>
<message>
<source>Breusch-Pagan is given because it is customary. Counts have unequal variances by nature, so it is no evidence for a local model.</source>
<translation>Breusch-Pagan disajikan karena lazim digunakan. Cacah pada dasarnya memiliki ragam yang tidak sama, sehingga uji ini bukan bukti perlunya model lokal.</translation>
</message>
<message>
<source>Meaning</source>
<translation>Arti</translation>
</message>
<message>
<source>Where the model misses</source>
<translation>Di mana model meleset</translation>
</message>
<message>
<source>{title}: observed minus fitted, in standard deviations.</source>
<translation>{title}: nilai teramati dikurangi dugaan, dalam simpangan baku.</translation>
</message>
<message>
<source>Fitted</source>
<translation>Dugaan</translation>
</message>
<message>
<source>"{response}" against its fitted value; dispersion {dispersion} ({p}).</source>
<translation>"{response}" terhadap nilai dugaannya; dispersi {dispersion} ({p}).</translation>
</message>
<message>
<source>We fitted a {family} regression of {subject} to {count} rows by maximum likelihood.</source>
<translation>Kami mengepaskan regresi {family} untuk {subject} pada {count} baris dengan metode likelihood maksimum.</translation>
</message>
<message>
<source>Theta was estimated as {theta}.</source>
<translation>Theta diduga sebesar {theta}.</translation>
</message>
<message>
<source>Coefficients were tested at {alpha:g} with robust (HC3) standard errors.</source>
<translation>Koefisien diuji pada taraf {alpha:g} dengan galat baku robust (HC3).</translation>
</message>
<message>
<source>Coefficients were tested at {alpha:g} with model-based standard errors.</source>
<translation>Koefisien diuji pada taraf {alpha:g} dengan galat baku berbasis model.</translation>
</message>
<message>
<source>Moran's I used row-standardised inverse distances, and was tested under randomisation.</source>
<translation>Indeks Moran menggunakan kebalikan jarak yang dibakukan per baris, dan diuji dengan asumsi pengacakan.</translation>
</message>
<message>
<source>{count} neighbours</source>
<translation>{count} tetangga</translation>
</message>
<message>
<source>leave-one-out squared error</source>
<translation>galat kuadrat leave-one-out</translation>
</message>
<message>
<source>leave-one-out -2 log-likelihood</source>
<translation>-2 log-likelihood leave-one-out</translation>
</message>
<message>
<source>The local model was not tested against the global one, so the map's differences may be chance.</source>
<translation>Model lokal tidak diuji terhadap model global, sehingga perbedaan pada peta mungkin hanya kebetulan.</translation>
</message>
<message>
<source>The model differs from place to place by more than chance ({p}).</source>
<translation>Model berbeda dari tempat ke tempat melebihi yang dapat terjadi secara kebetulan ({p}).</translation>
</message>
<message>
<source>There were too few permutations to tell the local model from the global one ({p}).</source>
<translation>Permutasi terlalu sedikit untuk membedakan model lokal dari model global ({p}).</translation>
</message>
<message>
<source>The local model fits no better than chance would make it ({p}): report the global model, and read the map as exploratory.</source>
<translation>Kecocokan model lokal tidak lebih baik daripada yang dapat terjadi secara kebetulan ({p}): laporkan model global, dan bacalah peta sebagai eksplorasi saja.</translation>
</message>
<message>
<source>For "{response}", no predictor is significant anywhere.</source>
<translation>Untuk "{response}", tidak ada prediktor yang signifikan di lokasi mana pun.</translation>
</message>
<message>
<source>For "{response}", {term} is significant at {count} of {total} locations</source>
<translation>Untuk "{response}", {term} signifikan di {count} dari {total} lokasi</translation>
</message>
<message>
<source>{term} at {count}</source>
<translation>{term} di {count} lokasi</translation>
</message>
<message>
<source>What matters where for {response}</source>
<translation>Apa yang berperan di mana untuk {response}</translation>
</message>
<message>
<source>Each colour is one set of significant predictors, tested at {alpha}.</source>
<translation>Setiap warna adalah satu himpunan prediktor signifikan, diuji pada taraf {alpha}.</translation>
</message>
<message>
<source>Count</source>
<translation>Cacah</translation>
</message>
<message>
<source>The locations of group {rank}</source>
<translation>Lokasi dalam kelompok {rank}</translation>
</message>
<message>
<source>The global and the local model</source>
<translation>Model global dan model lokal</translation>
</message>
<message>
<source>Log-likelihood</source>
<translation>Log-likelihood</translation>
</message>
<message>
<source>Parameters (effective)</source>
<translation>Parameter (efektif)</translation>
</message>
<message>
<source>AICc (lower is better)</source>
<translation>AICc (makin rendah makin baik)</translation>
</message>
<message>
<source>Dispersion of {response}</source>
<translation>Dispersi {response}</translation>
</message>
<message>
<source>Theta (lower means more variation)</source>
<translation>Theta (makin rendah, makin beragam)</translation>
</message>
<message>
<source>Covariance λ0 (local: the median)</source>
<translation>Kovarians λ0 (lokal: median)</translation>
</message>
<message>
<source>A local model always fits more closely; only the permutation test can rule out chance.</source>
<translation>Model lokal selalu lebih cocok dengan data; hanya uji permutasi yang dapat menepis faktor kebetulan.</translation>
</message>
<message>
<source>Local ({bandwidth})</source>
<translation>Lokal ({bandwidth})</translation>
</message>
<message>
<source>Global</source>
<translation>Global</translation>
</message>
<message>
<source>Local lowest</source>
<translation>Lokal terendah</translation>
</message>
<message>
<source>Median</source>
<translation>Median</translation>
</message>
<message>
<source>Highest</source>
<translation>Tertinggi</translation>
</message>
<message>
<source>Coefficients for "{response}". The last two columns count the locations where each is significant.</source>
<translation>Koefisien untuk "{response}". Dua kolom terakhir menunjukkan jumlah lokasi tempat setiap koefisien signifikan.</translation>
</message>
<message>
<source>Negative</source>
<translation>Negatif</translation>
</message>
<message>
<source>Positive</source>
<translation>Positif</translation>
</message>
<message>
<source>The local coefficients</source>
<translation>Koefisien lokal</translation>
</message>
<message>
<source>Red: more of the predictor goes with a higher count there. Blue: with a lower one. Grey: not significant. The intercept is coloured by whether it is above or below the global one.</source>
<translation>Merah: nilai prediktor yang lebih besar berkaitan dengan cacah yang lebih tinggi di sana. Biru: dengan cacah yang lebih rendah. Abu-abu: tidak signifikan. Intersep diwarnai menurut letaknya di atas atau di bawah intersep global.</translation>
</message>
<message>
<source>Chosen: {bandwidth}</source>
<translation>Terpilih: {bandwidth}</translation>
</message>
<message>
<source>Global model</source>
<translation>Model global</translation>
</message>
<message>
<source>Skipped</source>
<translation>Dilewati</translation>
</message>
<message>
<source>Bandwidth ({unit})</source>
<translation>Lebar pita ({unit})</translation>
</message>
<message>
<source>The bandwidth</source>
<translation>Lebar pita</translation>
</message>
<message>
<source>The bandwidths that were tried. Where the curve is flat, the choice matters little.</source>
<translation>Lebar pita yang dicoba. Pada bagian kurva yang datar, pilihannya tidak banyak berpengaruh.</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussian</translation>
</message>
<message>
<source>exponential</source>
<translation>eksponensial</translation>
</message>
<message>
<source>tricube</source>
<translation>tricube</translation>
</message>
<message>
<source>model-based</source>
<translation>berbasis model</translation>
</message>
<message>
<source>bootstrap</source>
<translation>bootstrap</translation>
</message>
<message>
<source>bisquare</source>
<translation>bisquare</translation>
</message>
<message>
<source>robust (HC3)</source>
<translation>robust (HC3)</translation>
</message>
<message>
<source>We fitted a geographically weighted {family} regression (Nakaya and others, 2005) of {subject} at {count} locations.</source>
<translation>Kami mengepaskan regresi {family} berbobot geografis (Nakaya dkk., 2005) untuk {subject} di {count} lokasi.</translation>
</message>
<message>
<source>Theta was fixed at {theta}.</source>
<translation>Theta ditetapkan sebesar {theta}.</translation>
</message>
<message>
<source>One theta for the whole map, {theta}, was estimated from leave-one-out predictions, with the global model's theta as its lower limit.</source>
<translation>Satu theta untuk seluruh peta, {theta}, diduga dari prediksi leave-one-out, dengan theta model global sebagai batas bawahnya.</translation>
</message>
<message>
<source>The kernel was {kernel}, with a bandwidth of {bandwidth}.</source>
<translation>Kernel yang digunakan adalah {kernel}, dengan lebar pita {bandwidth}.</translation>
</message>
<message>
<source>The bandwidth was chosen by {criterion}.</source>
<translation>Lebar pita dipilih berdasarkan {criterion}.</translation>
</message>
<message>
<source>Local coefficients were tested with {errors} standard errors at {level}.</source>
<translation>Koefisien lokal diuji dengan galat baku {errors} pada taraf {level}.</translation>
</message>
<message>
<source>That is {alpha:g} adjusted for many tests (da Silva and Fotheringham, 2016).</source>
<translation>Taraf itu adalah {alpha:g} yang disesuaikan untuk banyaknya uji (da Silva dan Fotheringham, 2016).</translation>
</message>
<message>
<source>The gain over the global model was ranked among {simulations} permutations of the locations.</source>
<translation>Peningkatan terhadap model global diperingkat di antara {simulations} permutasi lokasi.</translation>
</message>
<message>
<source>The bandwidth was searched for anew in each.</source>
<translation>Lebar pita dicari ulang pada setiap permutasi.</translation>
</message>
<message>
<source>Circles and ellipses were centred on each location and held up to {max_population:g}% of {whole}.</source>
<translation>Lingkaran dan elips dipusatkan pada setiap lokasi dan memuat hingga {max_population:g}% dari {whole}.</translation>
</message>
<message>
<source>Circles were centred on each location and held up to {max_population:g}% of {whole}.</source>
<translation>Lingkaran dipusatkan pada setiap lokasi dan memuat hingga {max_population:g}% dari {whole}.</translation>
</message>
<message>
<source>Their radius was at most {limit}.</source>
<translation>Jari-jarinya paling besar {limit}.</translation>
</message>
<message>
<source>The likelihood ratios of all windows with a log likelihood ratio above 4 were averaged (Gangnon and Clayton, 2001; Chan, 2009), with less weight on larger windows. A location's support is the share of that average which comes from the windows that hold it, and a cluster is the locations with more than half the largest support. Secondary clusters come from the windows that hold no member of a more likely one.</source>
<translation>Rasio likelihood semua jendela dengan log rasio likelihood di atas 4 dirata-ratakan (Gangnon dan Clayton, 2001; Chan, 2009), dengan bobot lebih kecil untuk jendela yang lebih besar. Dukungan suatu lokasi adalah bagian dari rata-rata itu yang berasal dari jendela yang memuatnya, dan klaster adalah lokasi-lokasi dengan dukungan lebih dari separuh dukungan terbesar. Klaster sekunder berasal dari jendela yang tidak memuat anggota klaster yang lebih mungkin.</translation>
</message>
<message>
<source>The reported clusters come only from windows of up to {max_reported:g}%.</source>
<translation>Klaster yang dilaporkan hanya berasal dari jendela hingga {max_reported:g}%.</translation>
</message>
<message>
<source>The reported clusters come only from windows with a radius of up to {limit}.</source>
<translation>Klaster yang dilaporkan hanya berasal dari jendela dengan radius hingga {limit}.</translation>
</message>
<message>
<source>{count} locations around {name}</source>
<translation>{count} lokasi di sekitar {name}</translation>
</message>
<message>
<source>Its core, where the evidence is firmest, is {core}; the rest is a less certain fringe.</source>
<translation>Intinya, tempat buktinya paling kuat, adalah {core}; selebihnya adalah pinggiran yang kurang pasti.</translation>
</message>
<message>
<source>Its position is uncertain: no location is firmly part of it.</source>
<translation>Letaknya tidak pasti: tidak ada lokasi yang jelas termasuk di dalamnya.</translation>
</message>
<message>
<source>The darker a place, the more support it has. Support is not a probability.</source>
<translation>Makin gelap suatu tempat, makin besar dukungannya. Dukungan bukan peluang.</translation>
</message>
<message>
<source>The support for the most likely cluster. It does not say whether the cluster is real.</source>
<translation>Dukungan untuk klaster yang paling mungkin. Nilai ini tidak menyatakan apakah klaster itu nyata.</translation>
</message>
<message>
<source>How sure is the edge?</source>
<translation>Seberapa pasti tepinya?</translation>
</message>
<message>
<source>Many areas fit the data almost equally well. A location's support, from 0 to 1, is the share of the evidence that comes from the areas which include it. The core has a support of 0.9 or more, and the fringe is the rest of the cluster. Support is not a probability: in simulations, some places of the core lay outside the true cluster, and so did about half of the fringe. It compares only round and oval areas, so with very many cases an edge looks sharper than it is.</source>
<translation>Banyak area hampir sama cocoknya dengan data. Dukungan suatu lokasi, dari 0 sampai 1, adalah bagian bukti yang berasal dari area yang mencakupnya. Inti memiliki dukungan 0,9 atau lebih, dan pinggiran adalah sisa klaster. Dukungan bukan peluang: dalam simulasi, sebagian tempat di inti berada di luar klaster yang sebenarnya, begitu pula sekitar separuh pinggiran. Dukungan hanya membandingkan area bulat dan lonjong, sehingga dengan kasus yang sangat banyak, tepi tampak lebih tegas daripada sebenarnya.</translation>
</message>
<message>
<source>Outside, but with a support of {support} or more</source>
<translation>Di luar, tetapi dengan dukungan {support} atau lebih</translation>
</message>
<message>
<source>Core</source>
<translation>Inti</translation>
</message>
<message>
<source>Fringe</source>
<translation>Pinggiran</translation>
</message>
<message>
<source>The evidence for a cluster in each of many simulated maps that have no real one. The farther to the right of them your data lie, the less likely it is that their cluster is chance.</source>
<translation>Bukti adanya klaster pada setiap peta simulasi yang tidak memiliki klaster nyata. Makin jauh data Anda di sebelah kanannya, makin kecil kemungkinan klasternya hanya kebetulan.</translation>
</message>
<message>
<source>Strength of the evidence (T)</source>
<translation>Kekuatan bukti (T)</translation>
</message>
<message>
<source>none</source>
<translation>tidak ada</translation>
</message>
<message>
<source>some of the locations</source>
<translation>sebagian lokasi</translation>
</message>
<message>
<source>{count} locations, including {names}</source>
<translation>{count} lokasi, termasuk {names}</translation>
</message>
<message>
<source>Adjustment</source>
<translation>Penyesuaian</translation>
</message>
<message>
<source>A location's expected cases are these rates applied to its own people in each category.</source>
<translation>Kasus harapan suatu lokasi diperoleh dengan menerapkan angka-angka ini pada penduduknya sendiri di setiap kategori.</translation>
</message>
<message>
<source>Does the Poisson model fit?</source>
<translation>Apakah model Poisson cocok?</translation>
</message>
<message>
<source>The counts vary between locations {whole} times as much as the Poisson model expects ({p}), and {residual} times as much once the significant clusters have rates of their own.</source>
<translation>Keragaman cacah antarlokasi adalah {whole} kali yang diharapkan model Poisson ({p}), dan {residual} kali setelah klaster signifikan diberi angka kejadiannya sendiri.</translation>
</message>
<message>
<source>The simulations allow for that variation.</source>
<translation>Simulasi memperhitungkan keragaman itu.</translation>
</message>
<message>
<source>That is more than chance explains. So the p-values above show that a cluster's rate differs from the rest, but not that it differs by more than places usually do.</source>
<translation>Itu lebih dari yang dapat dijelaskan oleh kebetulan. Jadi nilai-p di atas menunjukkan bahwa angka suatu klaster berbeda dari wilayah lain, tetapi tidak bahwa perbedaannya melebihi perbedaan yang lazim antartempat.</translation>
</message>
<message>
<source>That gives no reason to doubt the p-values.</source>
<translation>Hal itu tidak memberi alasan untuk meragukan nilai-p.</translation>
</message>
<message>
<source>Does the Gamma model fit?</source>
<translation>Apakah model Gamma cocok?</translation>
</message>
<message>
<source>The dispersion c is {c}. The scale is {inside} in the most likely cluster and {outside} outside it.</source>
<translation>Dispersi c adalah {c}. Skalanya {inside} di dalam klaster yang paling mungkin dan {outside} di luarnya.</translation>
</message>
<message>
<source>Share of cells</source>
<translation>Proporsi sel</translation>
</message>
<message>
<source>Fitted probability</source>
<translation>Peluang dugaan</translation>
</message>
<message>
<source>If the model fits, the cells lie along the line (Kolmogorov's test: {p}).</source>
<translation>Jika model cocok, sel-sel terletak di sepanjang garis (uji Kolmogorov: {p}).</translation>
</message>
<message>
<source>relative risk {risk}</source>
<translation>risiko relatif {risk}</translation>
</message>
<message>
<source>an area</source>
<translation>suatu area</translation>
</message>
<message>
<source>{where} had more {cases} than expected</source>
<translation>{where} memiliki {cases} lebih banyak daripada harapan</translation>
</message>
<message>
<source>{where} had fewer {cases} than expected</source>
<translation>{where} memiliki {cases} lebih sedikit daripada harapan</translation>
</message>
<message>
<source>cases</source>
<translation>kasus</translation>
</message>
<message>
<source>case</source>
<translation>kasus</translation>
</message>
<message>
<source>{what}, counting only {datasets}</source>
<translation>{what}, dengan hanya menghitung {datasets}</translation>
</message>
<message>
<source>The outlines are the significant clusters. The {count} strongest are numbered.</source>
<translation>Garis tepi menandai klaster yang signifikan. Sebanyak {count} klaster terkuat diberi nomor.</translation>
</message>
<message>
<source>The outlines are the significant clusters, and number 1 is the strongest.</source>
<translation>Garis tepi menandai klaster yang signifikan, dan nomor 1 adalah yang terkuat.</translation>
</message>
<message>
<source>The dashed outline is the strongest cluster.</source>
<translation>Garis tepi putus-putus menandai klaster terkuat.</translation>
</message>
<message>
<source>To protect privacy, counts below {threshold} and some others are hidden. Tables show a dash there.</source>
<translation>Untuk melindungi privasi, cacah di bawah {threshold} dan beberapa cacah lain disembunyikan. Tabel menampilkan tanda pisah di tempatnya.</translation>
</message>
<message>
<source>The counts vary {ratio} times as much as chance alone would make them.</source>
<translation>Cacah bervariasi {ratio} kali lipat dari yang akan dihasilkan oleh kebetulan semata.</translation>
</message>
<message>
<source>Yes.</source>
<translation>Ya.</translation>
</message>
<message>
<source>Not clearly.</source>
<translation>Tidak jelas.</translation>
</message>
<message>
<source>None: no place has enough evidence of its own.</source>
<translation>Tidak ada: tidak satu pun tempat memiliki cukup bukti sendiri.</translation>
</message>
<message>
<source>Each place's own cases divided by its expected cases. The ratios of small places are noisy.</source>
<translation>Kasus setiap tempat dibagi kasus harapannya. Rasio tempat yang kecil sangat dipengaruhi kebetulan.</translation>
</message>
<message>
<source>None that can be shown.</source>
<translation>Tidak ada yang dapat ditampilkan.</translation>
</message>
<message>
<source>Do places differ at all?</source>
<translation>Apakah ada perbedaan antartempat?</translation>
</message>
<message>
<source>Does a group of neighbours stand out?</source>
<translation>Apakah ada kelompok tempat bertetangga yang menonjol?</translation>
</message>
<message>
<source>Which places stand out by themselves?</source>
<translation>Tempat mana yang menonjol secara tersendiri?</translation>
</message>
<message>
<source>Three questions</source>
<translation>Tiga pertanyaan</translation>
</message>
<message>
<source>Question</source>
<translation>Pertanyaan</translation>
</message>
<message>
<source>Answer</source>
<translation>Jawaban</translation>
</message>
<message>
<source>Clusters</source>
<translation>Klaster</translation>
</message>
<message>
<source>A p-value says how often chance alone gives a cluster this strong anywhere on the map. The edge of a cluster is approximate, and its strength is overstated, because it was picked for being extreme.</source>
<translation>Nilai-p menyatakan seberapa sering kebetulan semata menghasilkan klaster sekuat ini di mana pun pada peta. Batas klaster hanyalah perkiraan, dan kekuatannya tampak lebih besar daripada sebenarnya, karena klaster itu dipilih justru karena ekstrem.</translation>
</message>
<message>
<source>Clusters {first} to {last}</source>
<translation>Klaster {first} sampai {last}</translation>
</message>
<message>
<source>Places</source>
<translation>Tempat</translation>
</message>
<message>
<source>Cluster {number}: {where}</source>
<translation>Klaster {number}: {where}</translation>
</message>
<message>
<source>Locations: {count}. Below average: {below}.</source>
<translation>Lokasi: {count}. Di bawah rata-rata: {below}.</translation>
</message>
<message>
<source>Could it be chance?</source>
<translation>Mungkinkah ini kebetulan?</translation>
</message>
<message>
<source>The strongest cluster in each of many simulated maps that have no real one. The farther to the right of them your data lie, the less likely it is that their cluster is chance.</source>
<translation>Klaster terkuat pada masing-masing dari banyak peta simulasi yang tidak memiliki klaster nyata. Makin jauh data Anda di sebelah kanannya, makin kecil kemungkinan klasternya hanya kebetulan.</translation>
</message>
<message>
<source>Strength of the strongest cluster (log likelihood ratio)</source>
<translation>Kekuatan klaster terkuat (log rasio likelihood)</translation>
</message>
<message>
<source>{count} clusters are unlikely to be chance, and only the strongest is listed: {story}.</source>
<translation>Sebanyak {count} klaster kemungkinan besar bukan kebetulan, dan hanya yang terkuat yang dicantumkan: {story}.</translation>
</message>
<message>
<source>{count} clusters are unlikely to be chance, and the {listed} strongest are listed. In the first, {story}.</source>
<translation>Sebanyak {count} klaster kemungkinan besar bukan kebetulan, dan {listed} yang terkuat dicantumkan. Pada klaster pertama, {story}.</translation>
</message>
<message>
<source>One cluster is unlikely to be chance: {story}.</source>
<translation>Satu klaster kemungkinan besar bukan kebetulan: {story}.</translation>
</message>
<message>
<source>{count} clusters are unlikely to be chance. In the strongest one, {story}.</source>
<translation>Sebanyak {count} klaster kemungkinan besar bukan kebetulan. Pada klaster terkuat, {story}.</translation>
</message>
<message>
<source>The list has {high} with high values and {low} with low values.</source>
<translation>Daftar ini memuat {high} dengan nilai tinggi dan {low} dengan nilai rendah.</translation>
</message>
<message>
<source>No cluster was found: within the limits that were set, no area stands out from the rest.</source>
<translation>Tidak ditemukan klaster: dalam batas yang ditetapkan, tidak ada wilayah yang menonjol dari yang lain.</translation>
</message>
<message>
<source>No cluster stands out from chance. In the strongest one, {story}.</source>
<translation>Tidak ada klaster yang dapat dibedakan dari kebetulan. Pada klaster terkuat, {story}.</translation>
</message>
<message>
<source>There were too few simulations to test any cluster. In the strongest one, {story}.</source>
<translation>Simulasinya terlalu sedikit untuk menguji klaster mana pun. Pada klaster terkuat, {story}.</translation>
</message>
<message>
<source>No test was made, since there were no simulations. In the strongest cluster, {story}.</source>
<translation>Tidak ada uji yang dilakukan, karena tidak ada simulasi. Pada klaster terkuat, {story}.</translation>
</message>
<message>
<source>Within the limits that were set, no group of neighbours stands out ({p}).</source>
<translation>Dalam batas yang ditetapkan, tidak ada kelompok tempat bertetangga yang menonjol ({p}).</translation>
</message>
<message>
<source>No group of neighbours stands out as low ({p}), and high ones were not looked for.</source>
<translation>Tidak ada kelompok tempat bertetangga yang menonjol rendah ({p}), dan kelompok yang tinggi tidak dicari.</translation>
</message>
<message>
<source>No group of neighbours stands out beyond that variation ({p}).</source>
<translation>Tidak ada kelompok tempat bertetangga yang menonjol melebihi variasi itu ({p}).</translation>
</message>
<message>
<source>No group of neighbours stands out from chance ({p}).</source>
<translation>Tidak ada kelompok tempat bertetangga yang dapat dibedakan dari kebetulan ({p}).</translation>
</message>
<message>
<source>A cluster that is too large to be listed is stronger still: {where} ({p}).</source>
<translation>Ada klaster yang lebih kuat lagi, tetapi terlalu besar untuk dicantumkan: {where} ({p}).</translation>
</message>
<message>
<source>No cluster as small as {share} of {whole} stands out, but a larger one does: {where} ({p}).</source>
<translation>Tidak ada klaster sekecil {share} dari {whole} yang menonjol, tetapi ada klaster lebih besar yang menonjol: {where} ({p}).</translation>
</message>
<message>
<source>No cluster within the limits on reporting stands out, but a larger one does: {where} ({p}).</source>
<translation>Tidak ada klaster dalam batas pelaporan yang menonjol, tetapi ada klaster lebih besar yang menonjol: {where} ({p}).</translation>
</message>
<message>
<source>That was not tested, since there were no simulations.</source>
<translation>Hal itu tidak diuji karena tidak ada simulasi.</translation>
</message>
<message>
<source>That was not tested, since there were too few simulations.</source>
<translation>Hal itu tidak diuji, karena simulasinya terlalu sedikit.</translation>
</message>
<message>
<source>To compare the places one by one, use "Map rates".</source>
<translation>Untuk membandingkan tempat satu per satu, gunakan "Petakan angka".</translation>
</message>
<message>
<source>Yes, even beyond the usual differences between places ({p}).</source>
<translation>Ya, bahkan melebihi perbedaan yang lazim antartempat ({p}).</translation>
</message>
<message>
<source>Yes, more than chance explains ({p}). But places differ outside the clusters too, and this run did not test whether a group stands out beyond that. To test it, use the setting "Overdispersion".</source>
<translation>Ya, melebihi yang dapat dijelaskan oleh kebetulan ({p}). Namun tempat di luar klaster juga berbeda-beda, dan proses ini tidak menguji apakah ada kelompok yang menonjol melebihi perbedaan itu. Pengaturan "Overdispersi" mengujinya.</translation>
</message>
<message>
<source>Yes ({p}).</source>
<translation>Ya ({p}).</translation>
</message>
<message>
<source>Not every place in a hotspot is high: the rate is below average in {below} of the {count}. Such a place belongs only because of its neighbours.</source>
<translation>Tidak semua tempat dalam hotspot berangka tinggi: angkanya di bawah rata-rata di {below} dari {count} tempat. Tempat seperti itu termasuk hanya karena tetangganya.</translation>
</message>
<message>
<source>A rate is {cases} for every 100,000 people in a year. The data cover {period}.</source>
<translation>Angka adalah {cases} per 100.000 penduduk dalam setahun. Data mencakup {period}.</translation>
</message>
<message>
<source>A rate is {cases} for every 100,000 people in a year.</source>
<translation>Angka adalah {cases} per 100.000 penduduk dalam setahun.</translation>
</message>
<message>
<source>A rate is {cases} for every 100,000 people, in all the time that the data cover.</source>
<translation>Angka adalah {cases} per 100.000 penduduk, selama seluruh waktu yang dicakup data.</translation>
</message>
<message>
<source>Unlike the relative risk, it is not adjusted.</source>
<translation>Berbeda dengan risiko relatif, angka ini tidak disesuaikan.</translation>
</message>
<message>
<source>Secondary clusters share no location with a more likely one.</source>
<translation>Klaster sekunder tidak berbagi lokasi dengan klaster yang lebih mungkin.</translation>
</message>
<message>
<source>Secondary clusters have no centre in a more likely one.</source>
<translation>Pusat klaster sekunder tidak berada di dalam klaster yang lebih mungkin.</translation>
</message>
<message>
<source>No reported cluster has its centre in another.</source>
<translation>Tidak ada klaster yang dilaporkan yang pusatnya berada di klaster lain.</translation>
</message>
<message>
<source>Secondary clusters hold no centre of a more likely one.</source>
<translation>Klaster sekunder tidak memuat pusat klaster yang lebih mungkin.</translation>
</message>
<message>
<source>No two reported clusters hold each other's centres.</source>
<translation>Tidak ada dua klaster yang dilaporkan yang saling memuat pusatnya.</translation>
</message>
<message>
<source>The best cluster at every centre was reported, whatever it overlaps.</source>
<translation>Klaster terbaik di setiap pusat dilaporkan, apa pun tumpang tindihnya.</translation>
</message>
<message>
<source>We scanned {count} locations for clusters of {sought} (Kulldorff, 1997) under {model}.</source>
<translation>Kami memindai {count} lokasi untuk mencari klaster dengan {sought} (Kulldorff, 1997) menggunakan {model}.</translation>
</message>
<message>
<source>The {cases} are those of {period}.</source>
<translation>Data {cases} mencakup {period}.</translation>
</message>
<message>
<source>Expected counts were adjusted for {fields} ({count} strata) by indirect standardisation.</source>
<translation>Cacah harapan disesuaikan menurut {fields} ({count} strata) dengan standardisasi tidak langsung.</translation>
</message>
<message>
<source>Expected counts were adjusted for {count} strata.</source>
<translation>Cacah harapan disesuaikan untuk {count} strata.</translation>
</message>
<message>
<source>Each cluster's p-value is its rank among the largest statistics of {count} Monte Carlo replicates, and was called significant at {alpha}.</source>
<translation>Nilai-p setiap klaster adalah peringkatnya di antara statistik terbesar dari {count} ulangan Monte Carlo, dan dinyatakan signifikan pada taraf {alpha}.</translation>
</message>
<message>
<source>To allow for overdispersion, the replicates' relative risks had a variance of {variance}.</source>
<translation>Untuk memperhitungkan overdispersi, risiko relatif dalam ulangan diberi ragam sebesar {variance}.</translation>
</message>
<message>
<source>Differences between all locations were judged by Pearson's chi-square. A location was said to stand out by itself if it differed from the expected by 10% or more in an exact test, at a false discovery rate equal to the significance level (Benjamini and Hochberg, 1995).</source>
<translation>Perbedaan di antara semua lokasi dinilai dengan khi-kuadrat Pearson. Suatu lokasi dinyatakan menonjol secara tersendiri jika berbeda 10% atau lebih dari harapan dalam uji eksak, dengan tingkat penemuan palsu sebesar taraf signifikansi (Benjamini dan Hochberg, 1995).</translation>
</message>
<message>
<source>The data sets {names} were scanned together for a cluster in any of them, by adding the log likelihood ratios of those that depart in the same direction (Kulldorff and others, 2007).</source>
<translation>Kumpulan data {names} dipindai bersama untuk mencari klaster pada salah satunya, dengan menjumlahkan log rasio likelihood dari yang menyimpang ke arah yang sama (Kulldorff dkk., 2007).</translation>
</message>
<message>
<source>The data sets {names} were scanned together for a cluster that they share, by adding their log likelihood ratios and subtracting those that depart in the other direction (Kulldorff and others, 2007).</source>
<translation>Kumpulan data {names} dipindai bersama untuk mencari klaster bersama, dengan menjumlahkan log rasio likelihood-nya dan mengurangkan yang menyimpang ke arah sebaliknya (Kulldorff dkk., 2007).</translation>
</message>
<message>
<source>Gini clusters were looked for, but no cluster of any size was significant.</source>
<translation>Klaster Gini telah dicari, tetapi tidak ada klaster yang signifikan pada ukuran apa pun.</translation>
</message>
<message>
<source>Gini clusters were reported: of {count} limits on their size, {size:g}% of {whole} gave the significant clusters the largest Gini coefficient.</source>
<translation>Klaster Gini dilaporkan: dari {count} batas ukuran, {size:g}% dari {whole} memberi koefisien Gini terbesar bagi klaster yang signifikan.</translation>
</message>
<message>
<source>Circles and ellipses (non-compactness penalty {penalty:g}) were centred on each location and held up to {max_population:g}% of {whole}.</source>
<translation>Lingkaran dan elips (penalti ketidakkompakan {penalty:g}) dipusatkan pada setiap lokasi dan memuat hingga {max_population:g}% dari {whole}.</translation>
</message>
<message>
<source>Windows grew from each location along a network of links, and held up to {max_population:g}% of {whole}.</source>
<translation>Jendela tumbuh dari setiap lokasi mengikuti jaringan ruas, dan memuat hingga {max_population:g}% dari {whole}.</translation>
</message>
<message>
<source>in the unit of the links</source>
<translation>dalam satuan ruas</translation>
</message>
<message>
<source>The points of a grid file took the place of the locations as centres.</source>
<translation>Titik dari berkas kisi menggantikan lokasi sebagai pusat.</translation>
</message>
<message>
<source>Only those of up to {max_reported:g}% were reported.</source>
<translation>Hanya yang memuat hingga {max_reported:g}% yang dilaporkan.</translation>
</message>
<message>
<source>Only those with a radius of up to {limit} were reported.</source>
<translation>Hanya yang berjari-jari hingga {limit} yang dilaporkan.</translation>
</message>
<message>
<source>Each cluster was taken out of the data before the next was looked for (Zhang and others, 2010).</source>
<translation>Setiap klaster dikeluarkan dari data sebelum klaster berikutnya dicari (Zhang dkk., 2010).</translation>
</message>
<message>
<source>A high cluster had to have a relative risk of at least {risk:g}.</source>
<translation>Klaster tinggi harus memiliki risiko relatif paling sedikit {risk:g}.</translation>
</message>
<message>
<source>A low cluster had to have a relative risk of at most {risk:g}.</source>
<translation>Klaster rendah harus memiliki risiko relatif paling banyak {risk:g}.</translation>
</message>
<message>
<source>What the clusters are made of</source>
<translation>Susunan klaster</translation>
</message>
<message>
<source>A p-value belongs to a whole cluster. These rows describe it, and are not tested one by one.</source>
<translation>Nilai p berlaku untuk klaster secara utuh. Baris-baris ini menggambarkannya, dan tidak diuji satu per satu.</translation>
</message>
<message>
<source>Cluster {number} is very large: it holds {share} of {whole}.</source>
<translation>Klaster {number} sangat besar: klaster ini memuat {share} dari {whole}.</translation>
</message>
<message>
<source>Smaller Gini clusters do not separate high rates from low ones any better, so it was kept whole. To see its strongest parts all the same, also limit the size of the reported clusters.</source>
<translation>Klaster Gini yang lebih kecil tidak lebih baik dalam memisahkan angka tinggi dari angka rendah, sehingga klaster ini dibiarkan utuh. Untuk tetap melihat bagian terkuatnya, batasi juga ukuran klaster yang dilaporkan.</translation>
</message>
<message>
<source>It may be several smaller hotspots with ordinary places between them. To look for such cores, run the scan again with "{setting}", under the advanced parameters. The p-values stay valid, which they would not if you tried smaller values of the largest cluster.</source>
<translation>Klaster ini mungkin terdiri atas beberapa hotspot kecil dengan tempat-tempat biasa di antaranya. Untuk mencari inti seperti itu, jalankan lagi pemindaian dengan "{setting}" pada parameter lanjutan. Nilai p tetap sahih, tidak seperti jika Anda mencoba-coba nilai klaster terbesar yang lebih kecil.</translation>
</message>
<message>
<source>The location's name or code.</source>
<translation>Nama atau kode lokasi.</translation>
</message>
<message>
<source>Rates differ between places by more than chance.</source>
<translation>Angka kejadian berbeda antartempat, lebih dari sekadar kebetulan.</translation>
</message>
<message>
<source>Rates differ widely between places, from {low} to {high} times the average.</source>
<translation>Angka kejadian sangat berbeda antartempat, dari {low} sampai {high} kali rata-rata.</translation>
</message>
<message>
<source>Rates differ between places, from {low} to {high} times the average.</source>
<translation>Angka kejadian berbeda antartempat, dari {low} sampai {high} kali rata-rata.</translation>
</message>
<message>
<source>Where there are enough cases to tell, rates differ from {low} to {high} times the average.</source>
<translation>Di tempat yang kasusnya cukup untuk dinilai, angka kejadian berkisar dari {low} sampai {high} kali rata-rata.</translation>
</message>
<message>
<source>Clearly {side} average outside the clusters: {names}.</source>
<translation>Jelas {side} rata-rata di luar klaster: {names}.</translation>
</message>
<message>
<source>Clearly {side} average: {names}.</source>
<translation>Jelas {side} rata-rata: {names}.</translation>
</message>
<message>
<source>Outside the clusters, {count} places are clearly {side} average, led by {leaders}.</source>
<translation>Di luar klaster, {count} tempat jelas {side} rata-rata, terutama {leaders}.</translation>
</message>
<message>
<source>{count} places are clearly {side} average, led by {leaders}.</source>
<translation>Sebanyak {count} tempat jelas {side} rata-rata, terutama {leaders}.</translation>
</message>
<message>
<source>In no significant cluster, but clearly {side} average: {count}</source>
<translation>Tidak termasuk klaster signifikan, tetapi jelas {side} rata-rata: {count}</translation>
</message>
<message>
<source>above</source>
<translation>di atas</translation>
</message>
<message>
<source>below</source>
<translation>di bawah</translation>
</message>
<message>
<source>When</source>
<translation>Waktu</translation>
</message>
<message>
<source>The first day of each period in which the location had cases.</source>
<translation>Hari pertama setiap periode ketika lokasi itu memiliki kasus.</translation>
</message>
<message>
<source>day</source>
<translation>hari</translation>
</message>
<message>
<source>week</source>
<translation>minggu</translation>
</message>
<message>
<source>month</source>
<translation>bulan</translation>
</message>
<message>
<source>year</source>
<translation>tahun</translation>
</message>
<message>
<source>{n} days</source>
<translation>{n} hari</translation>
</message>
<message>
<source>{n} weeks</source>
<translation>{n} minggu</translation>
</message>
<message>
<source>{n} months</source>
<translation>{n} bulan</translation>
</message>
<message>
<source>{n} years</source>
<translation>{n} tahun</translation>
</message>
<message>
<source>The study period, {start} to {end}, was cut into {count} periods ({unit}).</source>
<translation>Masa studi, {start} sampai {end}, dibagi menjadi {count} periode ({unit}).</translation>
</message>
<message>
<source>Clusters lasted up to {longest} of them and reached to its end (prospective; Kulldorff, 2001).</source>
<translation>Klaster berlangsung hingga {longest} periode dan berlanjut sampai akhir masa studi (prospektif; Kulldorff, 2001).</translation>
</message>
<message>
<source>Clusters lasted up to {longest} of them, at any time (retrospective; Kulldorff and others, 1998).</source>
<translation>Klaster berlangsung hingga {longest} periode, kapan saja (retrospektif; Kulldorff dkk., 1998).</translation>
</message>
<message>
<source>Secondary clusters share no location with a more likely one at the same time.</source>
<translation>Klaster sekunder tidak berbagi lokasi dengan klaster yang lebih mungkin pada waktu yang sama.</translation>
</message>
<message>
<source>Secondary clusters were chosen as in SaTScan 10.3.</source>
<translation>Klaster sekunder dipilih seperti dalam SaTScan 10.3.</translation>
</message>
<message>
<source>Expected counts were adjusted for the day of the week.</source>
<translation>Cacah harapan disesuaikan menurut hari dalam seminggu.</translation>
</message>
<message>
<source>Each period's total of cases was taken as given.</source>
<translation>Total kasus setiap periode dianggap tetap.</translation>
</message>
<message>
<source>Each cluster was compared only with the other locations in its own time.</source>
<translation>Setiap klaster hanya dibandingkan dengan lokasi lain pada waktunya sendiri.</translation>
</message>
<message>
<source>Expected counts followed a known trend of {change}% a year.</source>
<translation>Cacah harapan mengikuti tren yang diketahui sebesar {change}% per tahun.</translation>
</message>
<message>
<source>Expected counts followed a log-linear trend that was fitted to the data: {change}% a year.</source>
<translation>Cacah harapan mengikuti tren log-linear yang dicocokkan pada data: {change}% per tahun.</translation>
</message>
<message>
<source>Expected counts followed a log-linear trend that was fitted to the data.</source>
<translation>Cacah harapan mengikuti tren log-linear yang dicocokkan pada data.</translation>
</message>
<message>
<source>Expected counts followed a log-quadratic trend that was fitted to the data.</source>
<translation>Cacah harapan mengikuti tren log-kuadratik yang dicocokkan pada data.</translation>
</message>
<message>
<source>Each location's total of cases was taken as given.</source>
<translation>Total kasus setiap lokasi dianggap tetap.</translation>
</message>
<message>
<source>To allow for cases that come in batches by place and period, the replicates moved whole batches.</source>
<translation>Untuk memperhitungkan kasus yang datang bergerombol menurut tempat dan periode, setiap ulangan memindahkan gerombol secara utuh.</translation>
</message>
<message>
<source>Surveillance report for {day}</source>
<translation>Laporan surveilans untuk {day}</translation>
</message>
<message>
<source>The rest of the map was high in that time too, so the rise may not be a local one.</source>
<translation>Bagian peta lainnya juga tinggi pada masa itu, sehingga kenaikan ini mungkin tidak bersifat setempat.</translation>
</message>
<message>
<source>No alert.</source>
<translation>Tidak ada peringatan.</translation>
</message>
<message>
<source>Scanning once a period, chance alone would give such a cluster once in {days} days.</source>
<translation>Dengan satu pemindaian per periode, kebetulan semata akan menghasilkan klaster seperti ini sekali dalam {days} hari.</translation>
</message>
<message>
<source>Scanning once a period, chance alone would give such a cluster at most once in {days} days.</source>
<translation>Dengan satu pemindaian per periode, kebetulan semata akan menghasilkan klaster seperti ini paling banyak sekali dalam {days} hari.</translation>
</message>
<message>
<source>Cases in each cluster's own time</source>
<translation>Kasus selama masa setiap klaster</translation>
</message>
<message>
<source>Those without a case in that time are not listed.</source>
<translation>Lokasi tanpa kasus pada masa itu tidak dicantumkan.</translation>
</message>
<message>
<source>Those that it shares with a stronger cluster are not listed.</source>
<translation>Yang juga termasuk dalam klaster yang lebih kuat tidak dicantumkan.</translation>
</message>
<message>
<source>Over time</source>
<translation>Dari waktu ke waktu</translation>
</message>
<message>
<source>The whole map. If its cases stray far from the expected, a cluster may only mark a busy time.</source>
<translation>Seluruh peta. Jika kasusnya menyimpang jauh dari harapan, klaster mungkin hanya menandai masa dengan banyak kasus.</translation>
</message>
<message>
<source>The whole map. The scan takes each period's total as given, and asks only where cases fell.</source>
<translation>Seluruh peta. Pemindaian menganggap total setiap periode tetap, dan hanya menilai di mana kasus terjadi.</translation>
</message>
<message>
<source>The cases in each cluster's locations. The shaded time is the cluster's own.</source>
<translation>Kasus di lokasi-lokasi setiap klaster. Waktu yang diarsir adalah masa klaster itu.</translation>
</message>
<message>
<source>Charts that would show small counts, or give them away, are left out.</source>
<translation>Grafik yang akan menampilkan atau mengungkap cacah kecil tidak disertakan.</translation>
</message>
<message>
<source>Only the {count} strongest clusters are drawn.</source>
<translation>Hanya {count} klaster terkuat yang digambar.</translation>
</message>
<message>
<source>on {start}</source>
<translation>pada {start}</translation>
</message>
<message>
<source>from {start} to {end}</source>
<translation>dari {start} sampai {end}</translation>
</message>
<message>
<source>Cluster {number}: {story}.</source>
<translation>Klaster {number}: {story}.</translation>
</message>
<message>
<source>Cases per {period}</source>
<translation>Kasus per {period}</translation>
</message>
<message>
<source>The candidate zones were the connected parts of the rate's level sets (Patil and Taillie, 2004), and held up to {max_population:g}% of the population.</source>
<translation>Calon zona adalah bagian-bagian terhubung dari level set angka kejadian (Patil dan Taillie, 2004), dan memuat hingga {max_population:g}% populasi.</translation>
</message>
<message>
<source>Only locations with an own mid-p below {screen_alpha:g} could enter one (Tango, 2008).</source>
<translation>Hanya lokasi yang mid-p-nya sendiri di bawah {screen_alpha:g} yang dapat masuk ke zona (Tango, 2008).</translation>
</message>
<message>
<source>A zone had at most {max_locations:,} locations.</source>
<translation>Satu zona memuat paling banyak {max_locations:,} lokasi.</translation>
</message>
<message>
<source>Membership came from {bootstraps:,} data sets simulated from each cluster's fitted rates.</source>
<translation>Keanggotaan diperoleh dari {bootstraps:,} set data yang disimulasikan dari angka kejadian dugaan setiap klaster.</translation>
</message>
<message>
<source>How sure is the outline?</source>
<translation>Seberapa pasti batasnya?</translation>
</message>
<message>
<source>We simulated {count} data sets in which a cluster is real, and scanned each. A location's membership is how often it was in the cluster found. It does not say whether the cluster is real: the p-value does.</source>
<translation>Kami menyimulasikan {count} set data yang klasternya memang nyata, lalu memindai masing-masing. Keanggotaan suatu lokasi adalah seberapa sering lokasi itu masuk dalam klaster yang ditemukan. Keanggotaan tidak menyatakan apakah klaster itu nyata: hal itu dinyatakan oleh nilai-p.</translation>
</message>
<message>
<source>Locations outside with a membership of {share} or more: {count}.</source>
<translation>Lokasi di luar klaster dengan keanggotaan {share} atau lebih: {count}.</translation>
</message>
<message>
<source>Likely</source>
<translation>Kemungkinan besar</translation>
</message>
<message>
<source>Doubtful edge</source>
<translation>Tepi yang meragukan</translation>
</message>
<message>
<source>The tree of zones</source>
<translation>Pohon zona</translation>
</message>
<message>
<source>Of the {count} locations, {entered} could enter a zone. They form {zones} candidate zones, of which {allowed} are within the limits on size. A location has {neighbours} neighbours on average.</source>
<translation>Dari {count} lokasi, {entered} dapat masuk ke zona. Lokasi-lokasi itu membentuk {zones} calon zona, dan {allowed} di antaranya memenuhi batas ukuran. Satu lokasi rata-rata memiliki {neighbours} tetangga.</translation>
</message>
<message>
<source>the population</source>
<translation>populasi</translation>
</message>
<message>
<source>{where} had {observed} {cases} where {expected} were expected</source>
<translation>{where} memiliki {observed} {cases}, sedangkan harapannya {expected}</translation>
</message>
<message>
<source>high values</source>
<translation>nilai tinggi</translation>
</message>
<message>
<source>low values</source>
<translation>nilai rendah</translation>
</message>
<message>
<source>high or low values</source>
<translation>nilai tinggi atau rendah</translation>
</message>
<message>
<source>{start} to {end}</source>
<translation>{start} sampai {end}</translation>
</message>
<message>
<source>{count} adjoining locations including {name}</source>
<translation>{count} lokasi bersebelahan termasuk {name}</translation>
</message>
<message>
<source>Significant cluster</source>
<translation>Klaster signifikan</translation>
</message>
<message>
<source>Other reported cluster</source>
<translation>Klaster lain yang dilaporkan</translation>
</message>
<message>
<source>Read downwards: as the rate falls, zones are born at peaks, grow, and merge where lines join.</source>
<translation>Baca dari atas ke bawah: seiring turunnya angka kejadian, zona muncul di puncak, membesar, dan menyatu di tempat garis bertemu.</translation>
</message>
<message>
<source>Read upwards: as the rate rises, zones are born in hollows, grow, and merge where lines join.</source>
<translation>Baca dari bawah ke atas: seiring naiknya angka kejadian, zona muncul di lembah, membesar, dan menyatu di tempat garis bertemu.</translation>
</message>
<message>
<source>A cluster is its numbered dot with all the branches that feed it. Left and right mean nothing.</source>
<translation>Satu klaster adalah titik bernomornya beserta semua cabang yang menuju ke titik itu. Posisi kiri dan kanan tidak bermakna.</translation>
</message>
<message>
<source>A lone dot is a zone with no neighbour to grow into.</source>
<translation>Titik yang berdiri sendiri adalah zona yang tidak memiliki tetangga untuk meluas.</translation>
</message>
<message>
<source>Only the {shown} most notable of {count} branches are drawn.</source>
<translation>Hanya {shown} cabang paling menonjol dari {count} cabang yang digambar.</translation>
</message>
<message>
<source>A few extreme rates lie beyond the axis.</source>
<translation>Beberapa angka ekstrem berada di luar rentang sumbu.</translation>
</message>
<message>
<source>The coefficient of variation (CV) is the error as a share of the estimate. It is large wherever a rate is low, so look at the interval too.</source>
<translation>Koefisien variasi (CV) adalah galat sebagai proporsi dari estimasi. Nilainya besar jika angka kejadian rendah, jadi perhatikan juga selangnya.</translation>
</message>
<message>
<source>Areas with the highest estimates</source>
<translation>Wilayah dengan estimasi tertinggi</translation>
</message>
<message>
<source>The order is itself uncertain. The output layer has every area.</source>
<translation>Urutan ini sendiri tidak pasti. Lapisan keluaran memuat semua wilayah.</translation>
</message>
<message>
<source>From {count} respondents, the survey estimates that {value} are below the line.</source>
<translation>Dari {count} responden, survei mengestimasi bahwa {value} berada di bawah garis batas.</translation>
</message>
<message>
<source>From {count} respondents, the survey estimates an overall mean of {value}.</source>
<translation>Dari {count} responden, survei mengestimasi rata-rata keseluruhan sebesar {value}.</translation>
</message>
<message>
<source>It reached {sampled} of {areas} areas.</source>
<translation>Survei menjangkau {sampled} dari {areas} wilayah.</translation>
</message>
<message>
<source>The estimate is reliable in all of them.</source>
<translation>Estimasinya andal di semua wilayah itu.</translation>
</message>
<message>
<source>None has a reliable estimate from its own sample: try small-area estimation.</source>
<translation>Tidak ada yang memiliki estimasi andal dari sampelnya sendiri: cobalah estimasi area kecil.</translation>
</message>
<message>
<source>The estimate is reliable in {count} of them; for the others, try small-area estimation.</source>
<translation>Estimasinya andal di {count} wilayah di antaranya; untuk yang lain, cobalah estimasi area kecil.</translation>
</message>
<message>
<source>We estimated each area's mean, weighted by "{weight}", and its variance by linearisation.</source>
<translation>Kami mengestimasi rata-rata setiap area, dengan bobot "{weight}", dan ragamnya dengan linearisasi.</translation>
</message>
<message>
<source>We estimated each area's mean without weights, and its variance by linearisation.</source>
<translation>Kami mengestimasi rata-rata setiap area tanpa bobot, dan ragamnya dengan linearisasi.</translation>
</message>
<message>
<source>The sampling units in "{psu}" were taken as drawn with replacement.</source>
<translation>Unit sampel pada "{psu}" dianggap ditarik dengan pengembalian.</translation>
</message>
<message>
<source>Each respondent was taken as drawn separately, with replacement.</source>
<translation>Setiap responden dianggap ditarik secara terpisah, dengan pengembalian.</translation>
</message>
<message>
<source>The strata were those in "{stratum}".</source>
<translation>Stratanya adalah yang ada pada "{stratum}".</translation>
</message>
<message>
<source>No strata were given.</source>
<translation>Strata tidak diberikan.</translation>
</message>
<message>
<source>Areas whose variance was 0 or undefined were given the pooled variance.</source>
<translation>Wilayah yang ragamnya 0 atau tidak terdefinisi diberi ragam gabungan.</translation>
</message>
<message>
<source>Effective sample sizes come from the pooled design effect.</source>
<translation>Ukuran sampel efektif diperoleh dari efek desain gabungan.</translation>
</message>
<message>
<source>The pooled design effect was {effect:.2f}.</source>
<translation>Efek desain gabungan adalah {effect:.2f}.</translation>
</message>
<message>
<source>Each area's estimate from its own respondents. Small samples make extremes.</source>
<translation>Estimasi setiap wilayah dari respondennya sendiri. Sampel kecil menghasilkan nilai ekstrem.</translation>
</message>
<message>
<source>How reliable are the estimates?</source>
<translation>Seberapa andal estimasinya?</translation>
</message>
<message>
<source>Where two areas' bars overlap much, the survey cannot say which is higher.</source>
<translation>Jika batang dua wilayah banyak bertumpang tindih, survei tidak dapat menentukan mana yang lebih tinggi.</translation>
</message>
<message>
<source>Sampled areas</source>
<translation>Wilayah tersampel</translation>
</message>
<message>
<source>Reliability, by the coefficient of variation.</source>
<translation>Keandalan, menurut koefisien variasi.</translation>
</message>
<message>
<source>± 1.96 standard errors</source>
<translation>± 1.96 galat baku</translation>
</message>
<message>
<source>Whole survey</source>
<translation>Seluruh survei</translation>
</message>
<message>
<source>Sampled areas, from the lowest estimate to the highest</source>
<translation>Wilayah tersampel, dari estimasi terendah hingga tertinggi</translation>
</message>
<message>
<source>The estimates for {count} areas range from {low} to {high}.</source>
<translation>Estimasi untuk {count} wilayah berkisar dari {low} hingga {high}.</translation>
</message>
<message>
<source>They are the regression's alone, and their errors are probably understated.</source>
<translation>Estimasi itu hanya berasal dari regresi, dan galatnya kemungkinan lebih kecil daripada sebenarnya.</translation>
</message>
<message>
<source>In a typical sampled area the model is as precise as a survey {gain} times as large.</source>
<translation>Di wilayah tersampel pada umumnya, model sama presisinya dengan survei yang besarnya {gain} kali lipat.</translation>
</message>
<message>
<source>In a typical sampled area the model is no more precise than the survey alone.</source>
<translation>Di wilayah tersampel pada umumnya, model tidak lebih presisi daripada survei saja.</translation>
</message>
<message>
<source>In {count} of the areas there was no sample, so the estimate rests on the predictors alone.</source>
<translation>Di {count} wilayah tidak ada sampel, sehingga estimasinya hanya didasarkan pada prediktor.</translation>
</message>
<message>
<source>We fitted the area-level model of Fay and Herriot (1979) to the arcsine square roots of the direct estimates of {count} areas, with the terms {terms}.</source>
<translation>Kami mengepaskan model tingkat area Fay dan Herriot (1979) pada arksinus akar kuadrat estimasi langsung dari {count} wilayah, dengan suku {terms}.</translation>
</message>
<message>
<source>We fitted the area-level model of Fay and Herriot (1979) to the direct estimates of {count} areas, with the terms {terms}.</source>
<translation>Kami mengepaskan model tingkat area Fay dan Herriot (1979) pada estimasi langsung dari {count} wilayah, dengan suku {terms}.</translation>
</message>
<message>
<source>The area variance was estimated by restricted maximum likelihood.</source>
<translation>Ragam wilayah diestimasi dengan metode likelihood maksimum terkendala.</translation>
</message>
<message>
<source>The area variance was estimated by maximum likelihood.</source>
<translation>Ragam wilayah diestimasi dengan metode likelihood maksimum.</translation>
</message>
<message>
<source>The area variance was estimated by Fay and Herriot's method of moments.</source>
<translation>Ragam wilayah diestimasi dengan metode momen Fay dan Herriot.</translation>
</message>
<message>
<source>Mean squared errors are second-order analytic approximations.</source>
<translation>Rata-rata galat kuadrat merupakan hampiran analitik orde kedua.</translation>
</message>
<message>
<source>Mean squared errors come from the jackknife of Jiang, Lahiri and Wan (2002).</source>
<translation>Rata-rata galat kuadrat diperoleh dari jackknife Jiang, Lahiri, dan Wan (2002).</translation>
</message>
<message>
<source>Mean squared errors come from a bias-corrected parametric bootstrap.</source>
<translation>Rata-rata galat kuadrat diperoleh dari bootstrap parametrik dengan koreksi bias.</translation>
</message>
<message>
<source>Unsampled areas were given synthetic estimates.</source>
<translation>Wilayah tidak tersampel diberi estimasi sintetis.</translation>
</message>
<message>
<source>To meet the official figure, the estimates were multiplied by {factor:.4g}.</source>
<translation>Agar sesuai dengan angka resmi, estimasi dikalikan dengan {factor:.4g}.</translation>
</message>
<message>
<source>The model's estimates.</source>
<translation>Estimasi model.</translation>
</message>
<message>
<source>The survey's direct estimates, in the same classes.</source>
<translation>Estimasi langsung dari survei, dalam kelas yang sama.</translation>
</message>
<message>
<source>What does the model gain?</source>
<translation>Apa keuntungan dari model?</translation>
</message>
<message>
<source>In the sampled areas the median error is {direct} for the direct estimates and {model} for the model's. The gain in precision, variance over MSE, has a median of {gain}. A typical area's own sample makes up {weight} of its estimate, and the predictors the rest.</source>
<translation>Di wilayah tersampel, median galat adalah {direct} untuk estimasi langsung dan {model} untuk estimasi model. Peningkatan presisi, yaitu ragam dibagi MSE, memiliki median {gain}. Pada umumnya, sampel suatu wilayah menyumbang {weight} dari estimasinya, dan selebihnya berasal dari prediktor.</translation>
</message>
<message>
<source>{value} percentage points</source>
<translation>{value} poin persentase</translation>
</message>
<message>
<source>The model draws extreme direct estimates in from the diagonal.</source>
<translation>Model menarik estimasi langsung yang ekstrem dari diagonal ke arah tengah.</translation>
</message>
<message>
<source>Areas below the diagonal have a smaller error with the model.</source>
<translation>Wilayah di bawah diagonal memiliki galat lebih kecil dengan model.</translation>
</message>
<message>
<source>Direct, in sampled areas</source>
<translation>Langsung, di wilayah tersampel</translation>
</message>
<message>
<source>Model, in sampled areas</source>
<translation>Model, di wilayah tersampel</translation>
</message>
<message>
<source>Model, in unsampled areas</source>
<translation>Model, di wilayah tidak tersampel</translation>
</message>
<message>
<source>The reliability of the model's estimates.</source>
<translation>Keandalan estimasi model.</translation>
</message>
<message>
<source>Predictors alone</source>
<translation>Hanya prediktor</translation>
</message>
<message>
<source>Sample and predictors</source>
<translation>Sampel dan prediktor</translation>
</message>
<message>
<source>On the arcsine scale, where the area variance is {variance}. They show association, not cause.</source>
<translation>Pada skala arksinus, dengan ragam wilayah {variance}. Koefisien menunjukkan keterkaitan, bukan sebab-akibat.</translation>
</message>
<message>
<source>The area variance is {variance}. The coefficients show association, not cause.</source>
<translation>Ragam wilayah adalah {variance}. Koefisien menunjukkan keterkaitan, bukan sebab-akibat.</translation>
</message>
<message>
<source>Does the model fit?</source>
<translation>Apakah model cocok?</translation>
</message>
<message>
<source>Cannot be tested</source>
<translation>Tidak dapat diuji</translation>
</message>
<message>
<source>Doubtful</source>
<translation>Meragukan</translation>
</message>
<message>
<source>No reason to doubt it</source>
<translation>Tidak ada alasan untuk meragukannya</translation>
</message>
<message>
<source>The residuals are normally distributed</source>
<translation>Sisaan berdistribusi normal</translation>
</message>
<message>
<source>Their spread is the same for low and high estimates</source>
<translation>Sebarannya sama untuk estimasi rendah dan tinggi</translation>
</message>
<message>
<source>No area is an outlier</source>
<translation>Tidak ada wilayah yang merupakan pencilan</translation>
</message>
<message>
<source>{count} found</source>
<translation>{count} ditemukan</translation>
</message>
<message>
<source>Assumption</source>
<translation>Asumsi</translation>
</message>
<message>
<source>Evidence</source>
<translation>Bukti</translation>
</message>
<message>
<source>Outcome</source>
<translation>Hasil</translation>
</message>
<message>
<source>If the model fits, the areas form an even band, about 95% of them between the dashes.</source>
<translation>Jika model cocok, wilayah-wilayah membentuk pita yang merata, dengan sekitar 95% berada di antara garis putus-putus.</translation>
</message>
<message>
<source>If the residuals are normal, they lie along the line.</source>
<translation>Jika sisaan normal, letaknya di sepanjang garis.</translation>
</message>
<message>
<source>Direct standard error</source>
<translation>Galat baku estimasi langsung</translation>
</message>
<message>
<source>Model's error (root of the MSE)</source>
<translation>Galat model (akar MSE)</translation>
</message>
<message>
<source>Estimate from the predictors alone</source>
<translation>Estimasi dari prediktor saja</translation>
</message>
<message>
<source>Standardised residual</source>
<translation>Sisaan terbakukan</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Kuantil normal</translation>
</message>
<message>
<source>Estimates for the areas</source>
<translation>Estimasi untuk setiap wilayah</translation>
</message>
<message>
<source>the Bernoulli model</source>
<translation>model Bernoulli</translation>
</message>
<message>
<source>the normal model (Huang and others, 2009)</source>
<translation>model normal (Huang dkk., 2009)</translation>
</message>
<message>
<source>{where} had an estimated {count} {cases} among {people} people: {inside}, against {outside} elsewhere</source>
<translation>{where} diestimasi memiliki {count} {cases} dari {people} penduduk: {inside}, dibandingkan dengan {outside} di tempat lain</translation>
</message>
<message>
<source>{where}, with {people} people, had an estimated mean of {inside}, against {outside} elsewhere</source>
<translation>{where}, dengan {people} penduduk, memiliki estimasi rata-rata {inside}, dibandingkan dengan {outside} di tempat lain</translation>
</message>
<message>
<source>The estimates were treated as counted cases. In the strongest cluster, {story}. This ignores the survey's error, so it is no evidence of a real hotspot.</source>
<translation>Estimasi diperlakukan sebagai kasus hasil pencacahan. Pada klaster terkuat, {story}. Cara ini mengabaikan galat survei, sehingga bukan bukti adanya hotspot yang nyata.</translation>
</message>
<message>
<source>The areas differ by more than the survey's error explains.</source>
<translation>Perbedaan antararea lebih besar daripada yang dapat dijelaskan oleh galat survei.</translation>
</message>
<message>
<source>Rates differ between areas, from {low} to {high}, and are {overall} overall.</source>
<translation>Angkanya berbeda antararea, dari {low} sampai {high}, dan secara keseluruhan {overall}.</translation>
</message>
<message>
<source>Means differ between areas, from {low} to {high}, and are {overall} overall.</source>
<translation>Rata-ratanya berbeda antararea, dari {low} sampai {high}, dan secara keseluruhan {overall}.</translation>
</message>
<message>
<source>Not clearly: the survey's error could explain the differences ({p}).</source>
<translation>Tidak jelas: galat survei dapat menjelaskan perbedaannya ({p}).</translation>
</message>
<message>
<source>That was not tested in a way that allows for the survey's error.</source>
<translation>Hal itu tidak diuji dengan cara yang memperhitungkan galat survei.</translation>
</message>
<message>
<source>A sampled area stands out if its whole 95% interval lies above, or below, the overall figure.</source>
<translation>Area yang disampel dianggap menonjol jika seluruh selang 95%-nya berada di atas, atau di bawah, angka keseluruhan.</translation>
</message>
<message>
<source>{where} had a higher rate than elsewhere</source>
<translation>{where} memiliki angka yang lebih tinggi daripada di tempat lain</translation>
</message>
<message>
<source>{where} had a lower rate than elsewhere</source>
<translation>{where} memiliki angka yang lebih rendah daripada di tempat lain</translation>
</message>
<message>
<source>People</source>
<translation>Penduduk</translation>
</message>
<message>
<source>This survey cannot show that the areas differ from the overall {overall} ({p}), and no group of neighbours stands out from chance ({p_group}).</source>
<translation>Survei ini tidak dapat menunjukkan bahwa area-area berbeda dari angka keseluruhan {overall} ({p}), dan tidak ada kelompok area bertetangga yang menonjol melebihi kebetulan ({p_group}).</translation>
</message>
<message>
<source>The cases were the model's estimates times the population; the survey's error was ignored.</source>
<translation>Kasus dihitung sebagai estimasi model dikalikan populasi; galat survei diabaikan.</translation>
</message>
<message>
<source>The values scanned were the sampled areas' direct estimates, each weighted by the inverse of its sampling variance plus the variance between areas, and were permuted among those areas. Clusters were described by the model's estimates.</source>
<translation>Nilai yang dipindai adalah estimasi langsung wilayah tersampel, masing-masing diberi bobot kebalikan dari jumlah ragam penarikan sampelnya dan ragam antarwilayah, lalu dipermutasikan di antara wilayah-wilayah itu. Klaster dideskripsikan dengan estimasi model.</translation>
</message>
<message>
<source>Whole numbers</source>
<translation>Bilangan bulat</translation>
</message>
<message>
<source>Numbers</source>
<translation>Angka</translation>
</message>
<message>
<source>Text</source>
<translation>Teks</translation>
</message>
<message>
<source>Dates</source>
<translation>Tanggal</translation>
</message>
<message>
<source>The table was read as every analysis of Hotspot Statistics reads it. Titles, remarks and rows that are totals of other rows were left out. Ids were matched only where one location fits.</source>
<translation>Tabel dibaca dengan cara yang sama seperti pada setiap analisis Hotspot Statistics. Judul, catatan, dan baris yang merupakan total dari baris lain tidak disertakan. ID dicocokkan hanya jika tepat satu lokasi yang sesuai.</translation>
</message>
<message>
<source>Rows of data: {count}.</source>
<translation>Baris data: {count}.</translation>
</message>
<message>
<source>Rows that are left out, since they are not data: {count}.</source>
<translation>Baris yang tidak disertakan karena bukan data: {count}.</translation>
</message>
<message>
<source>With a row for each period, the new table has {count} rows.</source>
<translation>Dengan satu baris untuk setiap periode, tabel baru memiliki {count} baris.</translation>
</message>
<message>
<source>Rows that match no single location: {count}.</source>
<translation>Baris yang tidak cocok dengan tepat satu lokasi: {count}.</translation>
</message>
<message>
<source>Every row matches a location.</source>
<translation>Setiap baris cocok dengan sebuah lokasi.</translation>
</message>
<message>
<source>Rows that are not data</source>
<translation>Baris yang bukan data</translation>
</message>
<message>
<source>Feature id</source>
<translation>ID fitur</translation>
</message>
<message>
<source>Reason</source>
<translation>Alasan</translation>
</message>
<message>
<source>First cells</source>
<translation>Sel-sel pertama</translation>
</message>
<message>
<source>The new table</source>
<translation>Tabel baru</translation>
</message>
<message>
<source>Its first rows.</source>
<translation>Baris-baris pertamanya.</translation>
</message>
<message>
<source>Field</source>
<translation>Kolom</translation>
</message>
<message>
<source>Contents</source>
<translation>Isi</translation>
</message>
<message>
<source>Empty cells</source>
<translation>Sel kosong</translation>
</message>
<message>
<source>Different values</source>
<translation>Nilai yang berbeda</translation>
</message>
<message>
<source>How they match</source>
<translation>Cara pencocokannya</translation>
</message>
<message>
<source>Rows</source>
<translation>Baris</translation>
</message>
<message>
<source>Example in your table</source>
<translation>Contoh dalam tabel Anda</translation>
</message>
<message>
<source>In the layer of locations</source>
<translation>Dalam lapisan lokasi</translation>
</message>
<message>
<source>These ids match no single location. Correct them in your table, and run this again.</source>
<translation>ID ini tidak cocok dengan tepat satu lokasi. Perbaiki dalam tabel Anda, lalu jalankan lagi.</translation>
</message>
<message>
<source>In your table</source>
<translation>Dalam tabel Anda</translation>
</message>
<message>
<source>Nearest name (not applied)</source>
<translation>Nama terdekat (tidak diterapkan)</translation>
</message>
<message>
<source>Locations that have no row: {count}</source>
<translation>Lokasi yang tidak memiliki baris: {count}</translation>
</message>
<message>
<source>Only the first {count} are listed.</source>
<translation>Hanya {count} yang pertama yang dicantumkan.</translation>
</message>
<message>
<source>Cold spot</source>
<translation>Coldspot</translation>
</message>
<message>
<source>Most likely cluster</source>
<translation>Klaster yang paling mungkin</translation>
</message>
<message>
<source>Little or no support (under {support})</source>
<translation>Sedikit atau tanpa dukungan (di bawah {support})</translation>
</message>
<message>
<source>Core and fringe</source>
<translation>Inti dan pinggiran</translation>
</message>
<message>
<source>doubtful fringe (support {low} to {high})</source>
<translation>pinggiran yang meragukan (dukungan {low} sampai {high})</translation>
</message>
<message>
<source>fringe (support {low} to {high})</source>
<translation>pinggiran (dukungan {low} sampai {high})</translation>
</message>
<message>
<source>core (support {support} or more)</source>
<translation>inti (dukungan {support} atau lebih)</translation>
</message>
<message>
<source>Far more than expected (residual above 3)</source>
<translation>Sangat jauh di atas harapan (sisaan di atas 3)</translation>
</message>
<message>
<source>Many more (2 to 3)</source>
<translation>Jauh lebih banyak (2 sampai 3)</translation>
</message>
<message>
<source>More (1 to 2)</source>
<translation>Lebih banyak (1 sampai 2)</translation>
</message>
<message>
<source>About as expected (-1 to 1)</source>
<translation>Kira-kira sesuai harapan (-1 sampai 1)</translation>
</message>
<message>
<source>Fewer (-2 to -1)</source>
<translation>Lebih sedikit (-2 sampai -1)</translation>
</message>
<message>
<source>Many fewer (-3 to -2)</source>
<translation>Jauh lebih sedikit (-3 sampai -2)</translation>
</message>
<message>
<source>Far fewer than expected (below -3)</source>
<translation>Sangat jauh di bawah harapan (di bawah -3)</translation>
</message>
<message>
<source>At the same location as another</source>
<translation>Di lokasi yang sama dengan titik lain</translation>
</message>
<message>
<source>{low} to {high} {unit}</source>
<translation>{low} sampai {high} {unit}</translation>
</message>
<message>
<source>Over {distance} {unit}</source>
<translation>Lebih dari {distance} {unit}</translation>
</message>
<message>
<source>Not analysed</source>
<translation>Tidak dianalisis</translation>
</message>
<message>
<source>Nearest distance</source>
<translation>Jarak terdekat</translation>
</message>
<message>
<source>From A to the nearest B</source>
<translation>Dari A ke B terdekat</translation>
</message>
<message>
<source>From B to the nearest A</source>
<translation>Dari B ke A terdekat</translation>
</message>
<message>
<source>Direction</source>
<translation>Arah</translation>
</message>
<message>
<source>Presence</source>
<translation>Keberadaan</translation>
</message>
<message>
<source>{count} smaller groups</source>
<translation>{count} kelompok yang lebih kecil</translation>
</message>
<message>
<source>Points</source>
<translation>Titik</translation>
</message>
<message>
<source>Study area</source>
<translation>Wilayah studi</translation>
</message>
<message>
<source>No figure: left out or hidden</source>
<translation>Tanpa angka: tidak disertakan atau disembunyikan</translation>
</message>
<message>
<source>Unreliable: fewer than 20 cases</source>
<translation>Tidak andal: kurang dari 20 kasus</translation>
</message>
<message>
<source>{range} times the expected</source>
<translation>{range} kali harapan</translation>
</message>
<message>
<source>{range} per 100,000</source>
<translation>{range} per 100.000</translation>
</message>
<message>
<source>Chance of a risk above {threshold}</source>
<translation>Peluang risiko di atas {threshold}</translation>
</message>
<message>
<source>Clearly above average</source>
<translation>Jelas di atas rata-rata</translation>
</message>
<message>
<source>Clearly below average</source>
<translation>Jelas di bawah rata-rata</translation>
</message>
<message>
<source>Not clearly different from the average</source>
<translation>Tidak jelas berbeda dari rata-rata</translation>
</message>
<message>
<source>Clearly high or low</source>
<translation>Jelas tinggi atau rendah</translation>
</message>
<message>
<source>Clearly above the whole map's change</source>
<translation>Jelas di atas perubahan seluruh peta</translation>
</message>
<message>
<source>Clearly below the whole map's change</source>
<translation>Jelas di bawah perubahan seluruh peta</translation>
</message>
<message>
<source>Not clearly different from the whole map's change</source>
<translation>Tidak jelas berbeda dari perubahan seluruh peta</translation>
</message>
<message>
<source>Clear rise</source>
<translation>Jelas naik</translation>
</message>
<message>
<source>Clear fall</source>
<translation>Jelas turun</translation>
</message>
<message>
<source>No clear change</source>
<translation>Tidak ada perubahan yang jelas</translation>
</message>
<message>
<source>{change}, beyond the usual ups and downs</source>
<translation>{change}, melampaui naik turun yang lazim</translation>
</message>
<message>
<source>Clear changes</source>
<translation>Perubahan yang jelas</translation>
</message>
<message>
<source>Cases in the later period only</source>
<translation>Kasus hanya pada periode akhir</translation>
</message>
<message>
<source>Hot spot: high values lie together</source>
<translation>Hotspot: nilai tinggi berkumpul</translation>
</message>
<message>
<source>Cold spot: low values lie together</source>
<translation>Coldspot: nilai rendah berkumpul</translation>
</message>
<message>
<source>Could be chance</source>
<translation>Mungkin kebetulan</translation>
</message>
<message>
<source>Hot and cold spots</source>
<translation>Hotspot dan coldspot</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} sampai {high}</translation>
</message>
<message>
<source>Outline of a hot spot</source>
<translation>Garis batas hotspot</translation>
</message>
<message>
<source>under {limit}</source>
<translation>di bawah {limit}</translation>
</message>
<message>
<source>{low} to under {high}</source>
<translation>{low} sampai di bawah {high}</translation>
</message>
<message>
<source>{limit} or more</source>
<translation>{limit} atau lebih</translation>
</message>
<message>
<source>No result: left out, hidden, or the fit failed</source>
<translation>Tidak ada hasil: tidak disertakan, disembunyikan, atau pengepasan gagal</translation>
</message>
<message>
<source>Far fewer than fitted (below -3)</source>
<translation>Jauh di bawah dugaan (di bawah -3)</translation>
</message>
<message>
<source>Far more than fitted (3 or more)</source>
<translation>Jauh di atas dugaan (3 atau lebih)</translation>
</message>
<message>
<source>Residuals</source>
<translation>Sisaan</translation>
</message>
<message>
<source>No significant predictor</source>
<translation>Tidak ada prediktor signifikan</translation>
</message>
<message>
<source>Below {value}</source>
<translation>Di bawah {value}</translation>
</message>
<message>
<source>{value} or more</source>
<translation>{value} atau lebih</translation>
</message>
<message>
<source>Not significant</source>
<translation>Tidak signifikan</translation>
</message>
<message>
<source>Coefficient of {term}</source>
<translation>Koefisien {term}</translation>
</message>
<message>
<source>In a hotspot</source>
<translation>Dalam hotspot</translation>
</message>
<message>
<source>Clearly above average by itself</source>
<translation>Jelas di atas rata-rata secara tersendiri</translation>
</message>
<message>
<source>In a cold spot</source>
<translation>Dalam cold spot</translation>
</message>
<message>
<source>Clearly below average by itself</source>
<translation>Jelas di bawah rata-rata secara tersendiri</translation>
</message>
<message>
<source>no figure shown</source>
<translation>angka tidak ditampilkan</translation>
</message>
<message>
<source>Clusters and their places</source>
<translation>Klaster dan tempat-tempatnya</translation>
</message>
<message>
<source>An unusual mix of categories</source>
<translation>Campuran kategori yang tidak biasa</translation>
</message>
<message>
<source>Hotspot: higher than chance explains</source>
<translation>Hotspot: lebih tinggi daripada yang dapat dijelaskan oleh kebetulan</translation>
</message>
<message>
<source>Cold spot: lower than chance explains</source>
<translation>Coldspot: lebih rendah daripada yang dapat dijelaskan oleh kebetulan</translation>
</message>
<message>
<source>Observed against expected</source>
<translation>Teramati dibandingkan dengan harapan</translation>
</message>
<message>
<source>No value</source>
<translation>Tidak ada nilai</translation>
</message>
<message>
<source>Significant high cluster (p ≤ {alpha})</source>
<translation>Klaster tinggi yang signifikan (p ≤ {alpha})</translation>
</message>
<message>
<source>Significant cluster (p ≤ {alpha})</source>
<translation>Klaster signifikan (p ≤ {alpha})</translation>
</message>
<message>
<source>Significant low cluster (p ≤ {alpha})</source>
<translation>Klaster rendah yang signifikan (p ≤ {alpha})</translation>
</message>
<message>
<source>Cluster that could be chance</source>
<translation>Klaster yang mungkin kebetulan</translation>
</message>
<message>
<source>Cluster, not tested</source>
<translation>Klaster, tidak diuji</translation>
</message>
<message>
<source>below the expected</source>
<translation>di bawah harapan</translation>
</message>
<message>
<source>under {ratio} times the expected</source>
<translation>kurang dari {ratio} kali harapan</translation>
</message>
<message>
<source>the expected or more</source>
<translation>sama dengan harapan atau lebih</translation>
</message>
<message>
<source>{ratio} times the expected or more</source>
<translation>{ratio} kali nilai harapan atau lebih</translation>
</message>
<message>
<source>{low} to {high} times the expected</source>
<translation>{low} sampai {high} kali harapan</translation>
</message>
<message>
<source>In no listed cluster</source>
<translation>Tidak termasuk klaster yang dicantumkan</translation>
</message>
<message>
<source>In no significant cluster</source>
<translation>Tidak termasuk klaster signifikan</translation>
</message>
<message>
<source>Not tested</source>
<translation>Tidak diuji</translation>
</message>
<message>
<source>Not sampled</source>
<translation>Tidak tersampel</translation>
</message>
<message>
<source>Too few sampling units to tell</source>
<translation>Unit sampel terlalu sedikit untuk dinilai</translation>
</message>
<message>
<source>Not sampled: estimated from predictors alone</source>
<translation>Tidak tersampel: diestimasi dari prediktor saja</translation>
</message>
<message>
<source>Left out of the analysis</source>
<translation>Tidak disertakan dalam analisis</translation>
</message>
<message>
<source>Much the same everywhere</source>
<translation>Hampir sama di semua tempat</translation>
</message>
<message>
<source>Under {value}</source>
<translation>Kurang dari {value}</translation>
</message>
<message>
<source>Reliable (CV up to {limit})</source>
<translation>Andal (CV hingga {limit})</translation>
</message>
<message>
<source>Use with caution (CV up to {limit})</source>
<translation>Gunakan dengan hati-hati (CV hingga {limit})</translation>
</message>
<message>
<source>Unreliable</source>
<translation>Tidak andal</translation>
</message>
<message>
<source>No figure shown</source>
<translation>Angka tidak ditampilkan</translation>
</message>
<message>
<source>{cluster}: core ({core} of bootstraps or more)</source>
<translation>{cluster}: inti ({core} dari bootstrap atau lebih)</translation>
</message>
<message>
<source>{cluster}: likely ({likely} to {core})</source>
<translation>{cluster}: kemungkinan besar ({likely} sampai {core})</translation>
</message>
<message>
<source>{cluster}: doubtful edge (under {likely})</source>
<translation>{cluster}: tepi yang meragukan (di bawah {likely})</translation>
</message>
<message>
<source>Outside, but could belong ({possible} or more)</source>
<translation>Di luar, tetapi mungkin termasuk ({possible} atau lebih)</translation>
</message>
<message>
<source>Outside</source>
<translation>Di luar</translation>
</message>
<message>
<source>Core and edge</source>
<translation>Inti dan tepi</translation>
</message>
<message>
<source>en_GB</source>
<translation>id_ID</translation>
</message>
<message>
<source>This method needs a few more choices, which its own dialog asks for.</source>
<translation>Metode ini memerlukan beberapa pilihan lagi, yang ditanyakan di dialognya sendiri.</translation>
</message>
<message>
<source>Input layer</source>
<translation>Lapisan masukan</translation>
</message>
<message>
<source>The rows to analyse: a layer, a spreadsheet or a CSV file.</source>
<translation>Baris yang akan dianalisis: lapisan, lembar kerja, atau berkas CSV.</translation>
</message>
<message>
<source>The field that identifies each location in the results and in messages. If it is empty, the feature id is used.</source>
<translation>Kolom yang mengenali setiap lokasi dalam hasil dan pesan. Jika kosong, ID fitur yang digunakan.</translation>
</message>
<message>
<source>What each location is called in sentences, tables and labels, such as Bandung where its code is 3273.</source>
<translation>Sebutan setiap lokasi dalam kalimat, tabel, dan label, misalnya Bandung untuk kode 3273.</translation>
</message>
<message>
<source>Missing values</source>
<translation>Nilai yang hilang</translation>
</message>
<message>
<source>What to do with rows that lack a value or a location. Whatever is skipped is named in the log and the report.</source>
<translation>Perlakuan terhadap baris yang tidak memiliki nilai atau lokasi. Semua yang dilewati disebutkan dalam log dan laporan.</translation>
</message>
<message>
<source>Stop and name the features</source>
<translation>Berhenti dan sebutkan fiturnya</translation>
</message>
<message>
<source>Skip those features</source>
<translation>Lewati fitur tersebut</translation>
</message>
<message>
<source>Read a missing count as zero, and skip the rest</source>
<translation>Baca cacah yang hilang sebagai nol, dan lewati yang lain</translation>
</message>
<message>
<source>Order in dates such as 03/04/21</source>
<translation>Urutan dalam tanggal seperti 03/04/21</translation>
</message>
<message>
<source>Set this only if the dates are text, and the day and the month cannot be told apart because neither is ever above 12.</source>
<translation>Atur ini hanya jika tanggal berupa teks, dan hari tidak dapat dibedakan dari bulan karena keduanya tidak pernah melebihi 12.</translation>
</message>
<message>
<source>Whatever fits the whole column</source>
<translation>Urutan yang cocok untuk seluruh kolom</translation>
</message>
<message>
<source>Day first</source>
<translation>Hari lebih dahulu</translation>
</message>
<message>
<source>Month first</source>
<translation>Bulan lebih dahulu</translation>
</message>
<message>
<source>Year first</source>
<translation>Tahun lebih dahulu</translation>
</message>
<message>
<source>The field of X coordinates. Use it if the table has no geometry, or to replace the centroids of its polygons.</source>
<translation>Kolom koordinat X. Gunakan jika tabel tidak memiliki geometri, atau untuk menggantikan sentroid poligonnya.</translation>
</message>
<message>
<source>The field of Y coordinates. Set it together with the field of X coordinates.</source>
<translation>Kolom koordinat Y. Isi bersama kolom koordinat X.</translation>
</message>
<message>
<source>CRS of X and Y</source>
<translation>CRS untuk X dan Y</translation>
</message>
<message>
<source>The coordinate reference system of the X and Y fields. If it is empty, the layer's own is used.</source>
<translation>Sistem referensi koordinat kolom X dan Y. Jika tidak diisi, CRS lapisan yang digunakan.</translation>
</message>
<message>
<source>Separate layer of locations (boundaries)</source>
<translation>Lapisan lokasi terpisah (batas wilayah)</translation>
</message>
<message>
<source>The districts or places, if the input is a spreadsheet or a layer of incidents. Rows are matched to them by name or code. If you choose no names or codes, each point is counted in the polygon that it lies in.</source>
<translation>Wilayah atau tempat, jika masukannya berupa lembar kerja atau lapisan kejadian. Baris dicocokkan dengannya menurut nama atau kode. Jika Anda tidak memilih nama atau kode, setiap titik dihitung dalam poligon tempatnya berada.</translation>
</message>
<message>
<source>Name or code in the layer of locations</source>
<translation>Nama atau kode dalam lapisan lokasi</translation>
</message>
<message>
<source>The field that is matched with the input's names or codes. The two may differ in leading zeros, dots, letter case, accents and words such as County.</source>
<translation>Kolom yang dicocokkan dengan nama atau kode pada masukan. Keduanya boleh berbeda dalam nol di depan, titik, huruf besar-kecil, aksen, dan kata seperti Kabupaten.</translation>
</message>
<message>
<source>Name to show, in the layer of locations</source>
<translation>Nama yang ditampilkan, dalam lapisan lokasi</translation>
</message>
<message>
<source>Significance level</source>
<translation>Taraf signifikansi</translation>
</message>
<message>
<source>A result whose p-value is at most this is called significant in the verdict and on the map.</source>
<translation>Hasil yang nilai-p-nya tidak melebihi nilai ini dinyatakan signifikan dalam kesimpulan dan pada peta.</translation>
</message>
<message>
<source>How many random data sets the result is compared with. With 999, the smallest possible p-value is 0.001. Enter 0 to skip the test.</source>
<translation>Banyaknya kumpulan data acak yang dibandingkan dengan hasil. Dengan 999, nilai-p terkecil yang mungkin adalah 0,001. Isi 0 untuk melewati uji.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Benih acak</translation>
</message>
<message>
<source>The same seed gives the same result, on any number of cores and in any row order.</source>
<translation>Benih acak yang sama memberikan hasil yang sama, berapa pun jumlah inti prosesor dan apa pun urutan barisnya.</translation>
</message>
<message>
<source>Dask scheduler address</source>
<translation>Alamat penjadwal Dask</translation>
</message>
<message>
<source>Shares a long run among several computers with Dask. Give an address such as tcp://127.0.0.1:8786, or leave it empty to use this computer.</source>
<translation>Membagi proses yang lama ke beberapa komputer dengan Dask. Berikan alamat seperti tcp://127.0.0.1:8786, atau kosongkan untuk memakai komputer ini.</translation>
</message>
<message>
<source>Why the row was left out.</source>
<translation>Mengapa baris ini tidak disertakan.</translation>
</message>
<message>
<source>Rows left out</source>
<translation>Baris yang tidak disertakan</translation>
</message>
<message>
<source>The input's rows that were skipped, each with the reason.</source>
<translation>Baris masukan yang dilewati, masing-masing beserta alasannya.</translation>
</message>
<message>
<source>Rows skipped because they have no location</source>
<translation>Baris yang dilewati karena tidak memiliki lokasi</translation>
</message>
<message>
<source>The name of a numeric result.</source>
<translation>Nama hasil numerik.</translation>
</message>
<message>
<source>Its value.</source>
<translation>Nilainya.</translation>
</message>
<message>
<source>Summary table</source>
<translation>Tabel ringkasan</translation>
</message>
<message>
<source>A table with one row for each numeric result.</source>
<translation>Tabel dengan satu baris untuk setiap hasil numerik.</translation>
</message>
<message>
<source>Report</source>
<translation>Laporan</translation>
</message>
<message>
<source>One HTML file with the verdict, maps, warnings, settings and methods.</source>
<translation>Satu berkas HTML berisi kesimpulan, peta, peringatan, pengaturan, dan metode.</translation>
</message>
<message>
<source>The number of cases. Without it, each row is one case.</source>
<translation>Jumlah kasus. Jika kosong, setiap baris adalah satu kasus.</translation>
</message>
<message>
<source>The number of people at risk. In the Bernoulli model it is the cases plus the controls, and you can leave it empty if each row is one person whose cases are 0 or 1.</source>
<translation>Jumlah orang yang berisiko. Dalam model Bernoulli, ini adalah kasus ditambah kontrol, dan boleh dikosongkan jika setiap baris adalah satu orang yang kasusnya bernilai 0 atau 1.</translation>
</message>
<message>
<source>For the Poisson model, you can give expected cases in place of a population. They are rescaled so that they add up to the observed cases.</source>
<translation>Untuk model Poisson, Anda dapat memberikan kasus harapan sebagai pengganti populasi. Nilainya diskalakan ulang agar jumlahnya sama dengan kasus yang teramati.</translation>
</message>
<message>
<source>Categories, such as age group and sex, to adjust for in the Poisson model. Rows that share a code are one location.</source>
<translation>Kategori untuk penyesuaian dalam model Poisson, seperti kelompok umur dan jenis kelamin. Baris dengan kode yang sama adalah satu lokasi.</translation>
</message>
<message>
<source>Value (Gamma and normal)</source>
<translation>Nilai (Gamma dan normal)</translation>
</message>
<message>
<source>For the Gamma model, each location's total, which must be above 0. For the normal model, the measurement.</source>
<translation>Untuk model Gamma, total setiap lokasi, yang harus di atas 0. Untuk model normal, hasil pengukuran.</translation>
</message>
<message>
<source>Size or weight (Gamma and normal)</source>
<translation>Ukuran atau bobot (Gamma dan normal)</translation>
</message>
<message>
<source>For the Gamma model, each location's size; if it is empty, the polygon's area is used. For the normal model, the weight of the measurement.</source>
<translation>Untuk model Gamma, ukuran setiap lokasi; jika kosong, luas poligon yang digunakan. Untuk model normal, bobot pengukuran.</translation>
</message>
<message>
<source>Population in the layer of locations</source>
<translation>Populasi dalam lapisan lokasi</translation>
</message>
<message>
<source>The population, if the layer of locations holds it. A location with no row then has no cases.</source>
<translation>Populasi, jika termuat dalam lapisan lokasi. Lokasi tanpa baris lalu dianggap tidak memiliki kasus.</translation>
</message>
<message>
<source>Separate table of population</source>
<translation>Tabel populasi terpisah</translation>
</message>
<message>
<source>Use this if the population is in a table of its own. If you adjust for categories, this table needs those fields too, with the same names as in the input.</source>
<translation>Gunakan ini jika populasi berada dalam tabel tersendiri. Jika Anda menyesuaikan menurut kategori, tabel ini juga memerlukan kolom-kolom itu, dengan nama yang sama seperti pada masukan.</translation>
</message>
<message>
<source>Name or code in the table of population</source>
<translation>Nama atau kode dalam tabel populasi</translation>
</message>
<message>
<source>Matched with the names or codes of the locations.</source>
<translation>Dipadankan dengan nama atau kode lokasi.</translation>
</message>
<message>
<source>Population in the table of population</source>
<translation>Populasi dalam tabel populasi</translation>
</message>
<message>
<source>The number of people.</source>
<translation>Jumlah orang.</translation>
</message>
<message>
<source>Date in the table of population</source>
<translation>Tanggal dalam tabel populasi</translation>
</message>
<message>
<source>For the Poisson model, if the population changes over time: the day or the year of each figure. The population is interpolated between those dates. A scan without time uses its mean.</source>
<translation>Untuk model Poisson, jika populasi berubah dari waktu ke waktu: hari atau tahun setiap angka. Populasi diinterpolasi di antara tanggal-tanggal itu. Pemindaian tanpa waktu memakai rata-ratanya.</translation>
</message>
<message>
<source>The date of each row: a date field, text such as 2024-03-31, 31/03/2024 or 31 March 2024, or a year.</source>
<translation>Tanggal setiap baris: kolom tanggal, teks seperti 2024-03-31, 31/03/2024 atau 31 March 2024, atau tahun.</translation>
</message>
<message>
<source>Overdispersion</source>
<translation>Overdispersi</translation>
</message>
<message>
<source>Overdispersion means that counts vary everywhere by more than chance, as those of crime often do. If you allow for it, a cluster must stand out beyond that variation. It needs the Poisson model.</source>
<translation>Overdispersi berarti cacah di semua tempat bervariasi melebihi kebetulan, seperti yang sering terjadi pada kejahatan. Jika Anda memperhitungkannya, klaster harus menonjol melebihi variasi itu. Ini memerlukan model Poisson.</translation>
</message>
<message>
<source>None</source>
<translation>Tidak ada</translation>
</message>
<message>
<source>Allow for the usual differences between places</source>
<translation>Perhitungkan perbedaan yang lazim antartempat</translation>
</message>
<message>
<source>Unit of time</source>
<translation>Satuan waktu</translation>
</message>
<message>
<source>Cases are counted in periods of this length, and a cluster lasts one or more whole periods. Weeks are counted back from the end of the study period.</source>
<translation>Kasus dihitung dalam periode sepanjang ini, dan klaster berlangsung satu periode penuh atau lebih. Minggu dihitung mundur dari akhir periode studi.</translation>
</message>
<message>
<source>Day</source>
<translation>Hari</translation>
</message>
<message>
<source>Week</source>
<translation>Minggu</translation>
</message>
<message>
<source>Month</source>
<translation>Bulan</translation>
</message>
<message>
<source>Year</source>
<translation>Tahun</translation>
</message>
<message>
<source>First day of the study period</source>
<translation>Hari pertama periode studi</translation>
</message>
<message>
<source>A date such as 2024-01-01. If it is empty, the study starts with the period that holds the first date in the data.</source>
<translation>Tanggal seperti 2024-01-01. Jika kosong, studi dimulai dengan periode yang memuat tanggal pertama dalam data.</translation>
</message>
<message>
<source>Last day of the study period</source>
<translation>Hari terakhir periode studi</translation>
</message>
<message>
<source>A date such as 2024-12-31. If it is empty, the study ends with the period that holds the last date in the data.</source>
<translation>Tanggal seperti 2024-12-31. Jika kosong, studi berakhir dengan periode yang memuat tanggal terakhir dalam data.</translation>
</message>
<message>
<source>Longest study period (units of time)</source>
<translation>Periode studi terpanjang (satuan waktu)</translation>
</message>
<message>
<source>Only this number of the latest periods is used. A scan that you run every day then needs no first day.</source>
<translation>Hanya periode terakhir sebanyak ini yang digunakan. Pemindaian yang Anda jalankan setiap hari pun tidak memerlukan hari pertama.</translation>
</message>
<message>
<source>Adjust for time</source>
<translation>Sesuaikan terhadap waktu</translation>
</message>
<message>
<source>Removes what is common to the whole map: a trend or a season, or the weekly rhythm of daily counts. The permutation model always allows for each period's total.</source>
<translation>Menghilangkan pola yang sama di seluruh peta: tren atau musim, atau irama mingguan pada cacah harian. Model permutasi selalu memperhitungkan total setiap periode.</translation>
</message>
<message>
<source>No</source>
<translation>Tidak</translation>
</message>
<message>
<source>For each period's total</source>
<translation>Terhadap total setiap periode</translation>
</message>
<message>
<source>For the day of the week</source>
<translation>Terhadap hari dalam seminggu</translation>
</message>
<message>
<source>Compare each cluster with its own time only (time-stratified)</source>
<translation>Bandingkan setiap klaster hanya dengan waktunya sendiri (stratifikasi waktu)</translation>
</message>
<message>
<source>The date or the year of each row. With it you can choose a period, and rates are given per year.</source>
<translation>Tanggal atau tahun setiap baris. Dengannya Anda dapat memilih periode, dan laju diberikan per tahun.</translation>
</message>
<message>
<source>Such as 2024-01-01. Rows with an earlier date are left out.</source>
<translation>Misalnya 2024-01-01. Baris dengan tanggal lebih awal tidak disertakan.</translation>
</message>
<message>
<source>Such as 2024-12-31. Rows with a later date are left out.</source>
<translation>Misalnya 2024-12-31. Baris dengan tanggal lebih akhir tidak disertakan.</translation>
</message>
<message>
<source>To adjust for categories, the population must be given for each of them.</source>
<translation>Untuk menyesuaikan terhadap kategori, populasi harus diberikan untuk setiap kategori.</translation>
</message>
<message>
<source>To choose a period, each row needs a date.</source>
<translation>Untuk memilih periode, setiap baris memerlukan tanggal.</translation>
</message>
<message>
<source>The table of population is matched to the locations by id.</source>
<translation>Tabel populasi dipadankan dengan lokasi berdasarkan id.</translation>
</message>
<message>
<source>Hotspots (scan statistics)</source>
<translation>Hotspot (statistik pemindaian)</translation>
</message>
<message>
<source>Rates, change and local statistics</source>
<translation>Angka, perubahan, dan statistik lokal</translation>
</message>
<message>
<source>Point patterns</source>
<translation>Pola titik</translation>
</message>
<message>
<source>Surveys and small areas</source>
<translation>Survei dan area kecil</translation>
</message>
<message>
<source>Count regression</source>
<translation>Regresi cacah</translation>
</message>
<message>
<source>Preparing tables</source>
<translation>Menyiapkan tabel</translation>
</message>
<message>
<source>1 feature ({ids})</source>
<translation>1 fitur ({ids})</translation>
</message>
<message>
<source>{count} features ({ids})</source>
<translation>{count} fitur ({ids})</translation>
</message>
<message>
<source>fewer than {count}</source>
<translation>kurang dari {count}</translation>
</message>
<message>
<source>about {count}</source>
<translation>sekitar {count}</translation>
</message>
<message>
<source>some features (clear {setting} to see which)</source>
<translation>beberapa fitur (kosongkan {setting} untuk melihat yang mana)</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<translation>Berkas HTML (*.html)</translation>
</message>
<message>
<source>no</source>
<translation>tidak</translation>
</message>
<message>
<source>Predictors</source>
<translation>Prediktor</translation>
</message>
<message>
<source>Numeric fields that may explain why places differ, such as census shares. They must be known everywhere.</source>
<translation>Kolom numerik yang mungkin menjelaskan perbedaan antartempat, seperti proporsi dari sensus. Nilainya harus diketahui di semua tempat.</translation>
</message>
<message>
<source>Categorical predictors</source>
<translation>Prediktor kategorik</translation>
</message>
<message>
<source>Fields such as region, or urban and rural. Each level is compared with the first in sort order.</source>
<translation>Kolom seperti kawasan, atau perkotaan dan perdesaan. Setiap taraf dibandingkan dengan taraf pertama menurut urutan.</translation>
</message>
<message>
<source>A row for each term of the model, in the predictors' own units.</source>
<translation>Satu baris untuk setiap suku model, dalam satuan asli prediktor.</translation>
</message>
<message>
<source>The report's word for the cases, in the plural, such as "TB cases" or "burglaries".</source>
<translation>Kata yang dipakai laporan untuk kasus, misalnya "kasus TB" atau "pencurian".</translation>
</message>
<message>
<source>Hide counts below</source>
<translation>Sembunyikan cacah di bawah</translation>
</message>
<message>
<source>For results that will be published. With 5, no layer, report or message shows a count from 1 to 4, or figures from which it could be worked out. The analysis still uses the true counts. 0 hides nothing.</source>
<translation>Untuk hasil yang akan dipublikasikan. Dengan nilai 5, tidak ada lapisan, laporan, atau pesan yang menampilkan cacah 1 sampai 4, atau angka yang dapat dipakai untuk menghitungnya. Analisis tetap memakai cacah sebenarnya. Nilai 0 tidak menyembunyikan apa pun.</translation>
</message>
<message>
<source>Boundaries to draw under the map</source>
<translation>Batas wilayah untuk digambar di bawah peta</translation>
</message>
<message>
<source>Districts or streets that help the reader of the report to find the points. They change no result.</source>
<translation>Wilayah atau jalan yang membantu pembaca laporan menemukan titik-titiknya. Lapisan ini tidak mengubah hasil.</translation>
</message>
<message>
<source>The heading of the report and of the printed page.</source>
<translation>Judul laporan dan halaman cetak.</translation>
</message>
<message>
<source>Where the data are from. It stands under the title.</source>
<translation>Asal data. Dicantumkan di bawah judul.</translation>
</message>
<message>
<source> or </source>
<translation> atau </translation>
</message>
<message>
<source>{because} Set {parameters}.</source>
<translation>{because} Atur {parameters}.</translation>
</message>
<message>
<source>Set only one of {parameters}.</source>
<translation>Atur hanya salah satu dari {parameters}.</translation>
</message>
<message>
<source>not set</source>
<translation>tidak diatur</translation>
</message>
<message>
<source>A cluster grows from neighbour to neighbour. Points have no boundaries, so they always use the last option.</source>
<translation>Klaster tumbuh dari tetangga ke tetangga. Titik tidak memiliki batas, sehingga selalu memakai pilihan terakhir.</translation>
</message>
<message>
<source>Touch anywhere, even at a corner (queen)</source>
<translation>Bersentuhan di mana pun, termasuk di sudut (queen)</translation>
</message>
<message>
<source>Share a length of boundary (rook)</source>
<translation>Berbagi ruas batas (rook)</translation>
</message>
<message>
<source>Have centres next to each other (Delaunay)</source>
<translation>Pusatnya saling bersebelahan (Delaunay)</translation>
</message>
<message>
<source>Largest gap between neighbours (metres)</source>
<translation>Celah terbesar antartetangga (meter)</translation>
</message>
<message>
<source>Polygons count as neighbours across a gap up to this width, such as a river or an error in the boundaries. If the layer has no CRS, the width is in map units.</source>
<translation>Poligon dianggap bertetangga melintasi celah hingga selebar ini, misalnya sungai atau kesalahan pada batas. Jika lapisan tidak memiliki CRS, lebarnya dalam satuan peta.</translation>
</message>
<message>
<source>Islands</source>
<translation>Pulau</translation>
</message>
<message>
<source>What to do with a polygon that has no neighbour.</source>
<translation>Perlakuan terhadap poligon yang tidak memiliki tetangga.</translation>
</message>
<message>
<source>Leave them unconnected</source>
<translation>Biarkan tidak terhubung</translation>
</message>
<message>
<source>Join each to its nearest neighbour</source>
<translation>Hubungkan masing-masing ke tetangga terdekatnya</translation>
</message>
<message>
<source>Number of nearest neighbours</source>
<translation>Jumlah tetangga terdekat</translation>
</message>
<message>
<source>Used if the neighbours are the nearest ones. Those that tie with the last one are included too.</source>
<translation>Dipakai jika tetangga adalah yang terdekat. Yang sama jauhnya dengan tetangga terakhir juga disertakan.</translation>
</message>
<message>
<source>Distance band (metres)</source>
<translation>Pita jarak (meter)</translation>
</message>
<message>
<source>Used if the neighbours are those within a distance. It is measured between centres, and is in the layer's own units if that has no CRS. Without it, the shortest distance is taken that gives every place a neighbour.</source>
<translation>Dipakai jika tetangga adalah yang berada dalam jarak tertentu. Jarak diukur antarpusat, dalam satuan lapisan itu sendiri jika tidak memiliki CRS. Jika kosong, dipakai jarak terpendek yang memberi setiap tempat satu tetangga.</translation>
</message>
<message>
<source>Choose this before you see a result. Points have no boundaries, so for them the first two options mean Delaunay neighbours.</source>
<translation>Pilih ini sebelum melihat hasil. Titik tidak memiliki batas, sehingga bagi titik dua pilihan pertama berarti tetangga Delaunay.</translation>
</message>
<message>
<source>Are the nearest ones</source>
<translation>Adalah yang terdekat</translation>
</message>
<message>
<source>Are within a distance</source>
<translation>Berada dalam jarak tertentu</translation>
</message>
<message>
<source>Bandwidth counts neighbours (adaptive)</source>
<translation>Lebar pita berupa jumlah tetangga (adaptif)</translation>
</message>
<message>
<source>If this is on, every local fit uses the same number of locations, so it reaches further where they are far apart. If it is off, every fit reaches the same distance.</source>
<translation>Jika aktif, setiap pengepasan lokal memakai jumlah lokasi yang sama, sehingga jangkauannya lebih jauh di tempat yang lokasinya berjauhan. Jika tidak aktif, setiap pengepasan menjangkau jarak yang sama.</translation>
</message>
<message>
<source>Kernel</source>
<translation>Kernel</translation>
</message>
<message>
<source>How the weight of a row falls with its distance from the location. Bisquare and tricube weights reach zero at the bandwidth. The other two give some weight to every row, and are slower.</source>
<translation>Cara bobot sebuah baris menurun menurut jaraknya dari lokasi. Bobot bisquare dan tricube mencapai nol pada lebar pita. Dua lainnya memberi bobot pada setiap baris, dan lebih lambat.</translation>
</message>
<message>
<source>Bisquare</source>
<translation>Bisquare</translation>
</message>
<message>
<source>Exponential</source>
<translation>Eksponensial</translation>
</message>
<message>
<source>Tricube</source>
<translation>Tricube</translation>
</message>
<message>
<source>{setting} is used only if {rule} is "{option}". Choose that, or reset the setting.</source>
<translation>{setting} hanya dipakai jika {rule} adalah "{option}". Pilih itu, atau kembalikan pengaturannya.</translation>
</message>
<message>
<source>it could not be written to its end</source>
<translation>berkas tidak dapat ditulis sampai selesai</translation>
</message>
<message>
<source>QGIS has no database provider "{name}".</source>
<translation>QGIS tidak memiliki penyedia basis data "{name}".</translation>
</message>
<message>
<source>Result</source>
<translation>Hasil</translation>
</message>
<message>
<source>Name</source>
<translation>Nama</translation>
</message>
<message>
<source>Settings</source>
<translation>Pengaturan</translation>
</message>
<message>
<source>Setting</source>
<translation>Pengaturan</translation>
</message>
<message>
<source>Made by {algorithm} of Hotspot Statistics {version}, in QGIS {qgis}.</source>
<translation>Dibuat dengan {algorithm} dari Hotspot Statistics {version}, di QGIS {qgis}.</translation>
</message>
<message>
<source>{output} would overwrite {other}, in {path}. Save it under another name.</source>
<translation>{output} akan menimpa {other}, di {path}. Simpan dengan nama lain.</translation>
</message>
<message>
<source>QGIS keeps its styles in the table "{name}"</source>
<translation>QGIS menyimpan gayanya di tabel "{name}"</translation>
</message>
<message>
<source>there is no folder {folder}</source>
<translation>folder {folder} tidak ada</translation>
</message>
<message>
<source>{output} cannot be saved: {reason}. Check that its folder exists, can be written to and has room, and that the file is not open in QGIS or another program.</source>
<translation>{output} tidak dapat disimpan: {reason}. Pastikan foldernya ada, dapat ditulisi dan masih memiliki ruang, serta berkasnya tidak sedang dibuka di QGIS atau program lain.</translation>
</message>
<message>
<source>The earlier files could not be put back, and are in {folder}.</source>
<translation>Berkas yang lama tidak dapat dikembalikan, dan sekarang ada di {folder}.</translation>
</message>
<message>
<source>{path} is not a file.</source>
<translation>{path} bukan berkas.</translation>
</message>
<message>
<source>{path} is read-only.</source>
<translation>{path} hanya dapat dibaca.</translation>
</message>
<message>
<source>Counts from 1 to {most} are hidden, with the figures that are made from them. So are some larger counts, which would give them away by subtraction. The analysis used the true counts.</source>
<translation>Cacah 1 sampai {most} disembunyikan, beserta angka yang dihitung darinya. Begitu pula beberapa cacah yang lebih besar, yang akan mengungkapnya melalui pengurangan. Analisis memakai cacah sebenarnya.</translation>
</message>
<message>
<source>There are so few cases in all that nothing can be shown. Add data, or lower {setting}.</source>
<translation>Jumlah seluruh kasus terlalu sedikit sehingga tidak ada yang dapat ditampilkan. Tambahkan data, atau turunkan {setting}.</translation>
</message>
<message>
<source>The locations stand for so few people that they could be homes. Since {setting} is set, they are left out of every layer and map, and a cluster is drawn only as a rough area. For a map of places, count the cases by district: give the districts as the separate layer of locations.</source>
<translation>Lokasi-lokasi ini mewakili sangat sedikit orang sehingga mungkin berupa rumah. Karena {setting} diisi, lokasi tidak disertakan dalam lapisan dan peta mana pun, dan klaster hanya digambar sebagai area kasar. Untuk peta tempat, hitung kasus per wilayah: berikan wilayahnya sebagai lapisan lokasi terpisah.</translation>
</message>
<message>
<source>Of the input's own fields, those that could hold a count or a rate are left empty.</source>
<translation>Kolom masukan yang mungkin memuat cacah atau angka kejadian dikosongkan.</translation>
</message>
<message>
<source>{setting} protects counts of cases, and cannot protect this kind of data. Set it to 0.</source>
<translation>{setting} melindungi cacah kasus, dan tidak dapat melindungi jenis data ini. Isi dengan 0.</translation>
</message>
<message>
<source>the layer to append to cannot be opened</source>
<translation>layer yang akan ditambahi tidak dapat dibuka</translation>
</message>
<message>
<source>The style of "{output}" is not saved, as {style} belongs to {file}. Choose another name.</source>
<translation>Gaya "{output}" tidak disimpan, karena {style} adalah milik {file}. Pilih nama lain.</translation>
</message>
<message>
<source>"{layer}" changed during the run. Run the analysis again.</source>
<translation>"{layer}" berubah selama proses berjalan. Jalankan ulang analisis.</translation>
</message>
<message>
<source>A shapefile cuts field names to 10 characters: {names}. A GeoPackage would keep them.</source>
<translation>Shapefile memotong nama kolom menjadi 10 karakter: {names}. GeoPackage akan menyimpannya secara utuh.</translation>
</message>
<message>
<source>The input's field "{old}" is kept as "{new}" in "{output}", which needs that name.</source>
<translation>Kolom masukan "{old}" disimpan sebagai "{new}" dalam "{output}", yang memerlukan nama tersebut.</translation>
</message>
<message>
<source>A shapefile cuts text to 254 characters: in "{output}", {fields}. A GeoPackage would keep it.</source>
<translation>Shapefile memotong teks menjadi 254 karakter: dalam "{output}", {fields}. GeoPackage akan menyimpannya secara utuh.</translation>
</message>
<message>
<source>In "{output}", text that a spreadsheet would run as a formula starts with ' ({fields}).</source>
<translation>Dalam "{output}", teks yang akan dijalankan sebagai rumus oleh aplikasi lembar kerja diawali dengan ' ({fields}).</translation>
</message>
<message>
<source>In "{output}", numbers too large for a shapefile are left empty ({fields}). Use a GeoPackage.</source>
<translation>Di "{output}", angka yang terlalu besar untuk shapefile dibiarkan kosong ({fields}). Gunakan GeoPackage.</translation>
</message>
<message>
<source>GeoJSON cannot record the CRS of "{output}", which will open as degrees. Use a GeoPackage.</source>
<translation>GeoJSON tidak dapat mencatat CRS "{output}", sehingga koordinatnya akan dibaca sebagai derajat saat dibuka. Gunakan GeoPackage.</translation>
</message>
<message>
<source>Sites or points</source>
<translation>Tapak atau titik</translation>
</message>
<message>
<source>Sites with a field for each species, or points with a type.</source>
<translation>Tapak dengan satu kolom untuk setiap spesies, atau titik beserta jenisnya.</translation>
</message>
<message>
<source>For sites: species</source>
<translation>Untuk tapak: spesies</translation>
</message>
<message>
<source>One field for each species or kind of thing. A value above 0 means that it is present.</source>
<translation>Satu kolom untuk setiap spesies atau jenis objek. Nilai di atas 0 berarti spesies itu ada.</translation>
</message>
<message>
<source>Or, for points: type</source>
<translation>Atau, untuk titik: jenis</translation>
</message>
<message>
<source>Each point's species or kind. The sites are then the cells of a grid.</source>
<translation>Spesies atau jenis setiap titik. Dalam hal ini, tapaknya adalah sel-sel kisi.</translation>
</message>
<message>
<source>Fewest sites to split</source>
<translation>Jumlah tapak minimum untuk dibagi</translation>
</message>
<message>
<source>A set of fewer sites than this is not divided further.</source>
<translation>Himpunan yang tapaknya kurang dari jumlah ini tidak dibagi lagi.</translation>
</message>
<message>
<source>Allow for the number of pairs</source>
<translation>Perhitungkan jumlah pasangan</translation>
</message>
<message>
<source>Divides the significance level by the number of pairs of species that are tested. The classical method does not do this, so with many species it splits even sites that differ only by chance.</source>
<translation>Membagi taraf signifikansi dengan jumlah pasangan spesies yang diuji. Metode klasik tidak melakukannya, sehingga dengan banyak spesies metode itu memisahkan bahkan tapak yang hanya berbeda secara kebetulan.</translation>
</message>
<message>
<source>The final group, numbered down the dendrogram.</source>
<translation>Kelompok akhir, dinomori dari atas ke bawah pada dendrogram.</translation>
</message>
<message>
<source>Groups of sites</source>
<translation>Kelompok tapak</translation>
</message>
<message>
<source>The sites, or the cells of the grid, coloured by group.</source>
<translation>Tapak, atau sel kisi, yang diwarnai menurut kelompok.</translation>
</message>
<message>
<source>Node</source>
<translation>Simpul</translation>
</message>
<message>
<source>1 is the root, which holds all the sites.</source>
<translation>1 adalah akar, yang memuat semua tapak.</translation>
</message>
<message>
<source>Parent</source>
<translation>Induk</translation>
</message>
<message>
<source>The node that was split to make this one.</source>
<translation>Simpul yang dibagi sehingga menghasilkan simpul ini.</translation>
</message>
<message>
<source>The sites in the node.</source>
<translation>Tapak dalam simpul ini.</translation>
</message>
<message>
<source>Split on</source>
<translation>Dibagi menurut</translation>
</message>
<message>
<source>The species that divides it; NULL for a final group.</source>
<translation>Spesies yang membaginya; NULL untuk kelompok akhir.</translation>
</message>
<message>
<source>Sum of chi-squares</source>
<translation>Jumlah khi-kuadrat</translation>
</message>
<message>
<source>The sum of that species' chi-squares with all the other species, in this node.</source>
<translation>Jumlah khi-kuadrat spesies itu dengan semua spesies lain, pada simpul ini.</translation>
</message>
<message>
<source>The species that its sites have (+) and lack (−).</source>
<translation>Spesies yang ada (+) dan tidak ada (−) di tapak-tapaknya.</translation>
</message>
<message>
<source>Splits</source>
<translation>Pembagian</translation>
</message>
<message>
<source>The dendrogram, as a table of its nodes.</source>
<translation>Dendrogram, dalam bentuk tabel simpul.</translation>
</message>
<message>
<source>The first species of the pair.</source>
<translation>Spesies pertama dari pasangan.</translation>
</message>
<message>
<source>The second species of the pair.</source>
<translation>Spesies kedua dari pasangan.</translation>
</message>
<message>
<source>The chi-square of the two species' presence over all the sites, without a correction.</source>
<translation>Khi-kuadrat kehadiran kedua spesies di semua tapak, tanpa koreksi.</translation>
</message>
<message>
<source>The p-value of this pair alone, with no allowance for the number of pairs.</source>
<translation>Nilai-p pasangan ini saja, tanpa memperhitungkan jumlah pasangan.</translation>
</message>
<message>
<source>Sign</source>
<translation>Tanda</translation>
</message>
<message>
<source>1 if they are together more than expected, -1 if less, else 0.</source>
<translation>1 jika keduanya lebih sering bersama daripada yang diharapkan, -1 jika lebih jarang, selain itu 0.</translation>
</message>
<message>
<source>Pairs of species</source>
<translation>Pasangan spesies</translation>
</message>
<message>
<source>The association of every pair.</source>
<translation>Asosiasi setiap pasangan.</translation>
</message>
<message>
<source>Groups</source>
<translation>Kelompok</translation>
</message>
<message>
<source>Species of the first split</source>
<translation>Spesies pada pembagian pertama</translation>
</message>
<message>
<source>Association analysis</source>
<translation>Analisis asosiasi</translation>
</message>
<message>
<source>Divides sites into groups by the species, or kinds of incident, that occur together.</source>
<translation>Membagi tapak menjadi kelompok menurut spesies, atau jenis kejadian, yang muncul bersama.</translation>
</message>
<message>
<source>You have recorded several species or kinds at each site, or have points of several types, and want to sort the sites into communities by a simple key of presence and absence.</source>
<translation>Anda telah mencatat beberapa spesies atau jenis di setiap tapak, atau memiliki titik dari beberapa jenis, dan ingin menggolongkan tapak ke dalam komunitas dengan kunci sederhana berdasarkan ada dan tidaknya spesies.</translation>
</message>
<message>
<source>Read the tree diagram (dendrogram) from the left. Each fork separates the sites that have a species from those that lack it. Within a final group, no two species are significantly associated. The first forks are the most reliable, because the last often rest on a few sites.</source>
<translation>Baca diagram pohon (dendrogram) dari kiri. Setiap cabang memisahkan tapak yang memiliki suatu spesies dari yang tidak. Di dalam kelompok akhir, tidak ada dua spesies yang berasosiasi secara signifikan. Cabang-cabang pertama paling andal, karena yang terakhir sering hanya bertumpu pada sedikit tapak.</translation>
</message>
<message>
<source>association, species, community, classification, dendrogram, Williams, Lambert, divisive, presence, ecology</source>
<translation>asosiasi, spesies, komunitas, klasifikasi, divisif, keberadaan, ekologi, association, species, community, classification, dendrogram, Williams, Lambert, divisive, presence, ecology</translation>
</message>
<message>
<source>The analysis needs to know the species.</source>
<translation>Analisis ini memerlukan informasi spesies.</translation>
</message>
<message>
<source>Cells or frequency table</source>
<translation>Sel atau tabel frekuensi</translation>
</message>
<message>
<source>The output of the quadrat test, or any table of counts.</source>
<translation>Keluaran uji kuadrat, atau tabel cacah apa pun.</translation>
</message>
<message>
<source>The number of points in each cell.</source>
<translation>Jumlah titik dalam setiap sel.</translation>
</message>
<message>
<source>Cells with that count</source>
<translation>Sel dengan cacah tersebut</translation>
</message>
<message>
<source>For a frequency table: how many cells have the row's count. Without it, each row is one cell.</source>
<translation>Untuk tabel frekuensi: jumlah sel yang memiliki cacah pada baris itu. Jika tidak diisi, setiap baris adalah satu sel.</translation>
</message>
<message>
<source>Method of fitting</source>
<translation>Metode pengepasan</translation>
</message>
<message>
<source>Maximum likelihood is more precise, and the ranking assumes it. Choose moments to reproduce a textbook's calculation.</source>
<translation>Kemungkinan maksimum lebih teliti, dan peringkat mengasumsikannya. Pilih momen untuk mengulang perhitungan buku teks.</translation>
</message>
<message>
<source>Maximum likelihood</source>
<translation>Likelihood maksimum</translation>
</message>
<message>
<source>Moments</source>
<translation>Momen</translation>
</message>
<message>
<source>Trials (binomial n)</source>
<translation>Percobaan (n binomial)</translation>
</message>
<message>
<source>The largest count that a cell can hold (binomial), or that one cluster can hold (Poisson-binomial). If it is empty, it is estimated for the binomial, and is 2 for the Poisson-binomial.</source>
<translation>Cacah terbesar yang dapat dimuat sebuah sel (binomial), atau sebuah klaster (Poisson-binomial). Jika kosong, nilainya diestimasi untuk binomial, dan 2 untuk Poisson-binomial.</translation>
</message>
<message>
<source>Smallest expected frequency</source>
<translation>Frekuensi harapan terkecil</translation>
</message>
<message>
<source>For the chi-square test, neighbouring counts are pooled until they expect this many cells.</source>
<translation>Untuk uji khi-kuadrat, cacah yang berdekatan digabungkan hingga jumlah sel harapannya mencapai nilai ini.</translation>
</message>
<message>
<source>poisson, binomial, negbin, neyman_a, poisson_binomial or poisson_negbin.</source>
<translation>poisson, binomial, negbin, neyman_a, poisson_binomial, atau poisson_negbin.</translation>
</message>
<message>
<source>Parameter 1</source>
<translation>Parameter 1</translation>
</message>
<message>
<source>Poisson: λ. Binomial: n. Negative binomial: the mean. Others: v, the clusters in a cell.</source>
<translation>Poisson: λ. Binomial: n. Binomial negatif: rata-rata. Lainnya: v, jumlah klaster dalam satu sel.</translation>
</message>
<message>
<source>Parameter 2</source>
<translation>Parameter 2</translation>
</message>
<message>
<source>Negative binomial: k. Neyman type A: a, the points in a cluster. Others: p.</source>
<translation>Binomial negatif: k. Neyman tipe A: a, jumlah titik dalam satu klaster. Lainnya: p.</translation>
</message>
<message>
<source>Parameter 3</source>
<translation>Parameter 3</translation>
</message>
<message>
<source>Poisson-binomial: n. Poisson-negative binomial: k.</source>
<translation>Poisson-binomial: n. Poisson-binomial negatif: k.</translation>
</message>
<message>
<source>The log-likelihood of the counts under the fitted distribution.</source>
<translation>Log-likelihood cacah menurut distribusi yang disesuaikan.</translation>
</message>
<message>
<source>AIC</source>
<translation>AIC</translation>
</message>
<message>
<source>Akaike's information criterion. Lower is better, but a difference below 2 means little.</source>
<translation>Kriteria informasi Akaike. Lebih rendah lebih baik, tetapi selisih di bawah 2 tidak banyak berarti.</translation>
</message>
<message>
<source>Compares the observed with the expected frequencies, after rare counts are pooled.</source>
<translation>Membandingkan frekuensi teramati dengan frekuensi harapan, setelah cacah yang jarang digabung.</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Derajat bebas</translation>
</message>
<message>
<source>The number of pooled classes, minus 1, minus the number of parameters that were estimated.</source>
<translation>Jumlah kelas gabungan, dikurangi 1, dikurangi jumlah parameter yang diestimasi.</translation>
</message>
<message>
<source>A small p-value means that the family does not fit.</source>
<translation>Nilai-p yang kecil berarti keluarga distribusi itu tidak cocok.</translation>
</message>
<message>
<source>Note</source>
<translation>Catatan</translation>
</message>
<message>
<source>Why the family could not be fitted or tested.</source>
<translation>Mengapa distribusi itu tidak dapat dipaskan atau diuji.</translation>
</message>
<message>
<source>Fitted distributions</source>
<translation>Distribusi yang dipaskan</translation>
</message>
<message>
<source>A table of the six families, the best first.</source>
<translation>Tabel keenam keluarga distribusi, diurutkan dari yang terbaik.</translation>
</message>
<message>
<source>Points in a cell. In the last row, the expected frequencies are of this many or more.</source>
<translation>Jumlah titik dalam satu sel. Pada baris terakhir, frekuensi harapan berlaku untuk jumlah ini atau lebih.</translation>
</message>
<message>
<source>The cells with that count.</source>
<translation>Jumlah sel dengan cacah tersebut.</translation>
</message>
<message>
<source>The cells that this family expects.</source>
<translation>Jumlah sel yang diharapkan menurut distribusi ini.</translation>
</message>
<message>
<source>A table with one row for each count.</source>
<translation>Tabel dengan satu baris untuk setiap cacah.</translation>
</message>
<message>
<source>Family with the lowest AIC</source>
<translation>Distribusi dengan AIC terendah</translation>
</message>
<message>
<source>Fit distributions to quadrat counts</source>
<translation>Paskan distribusi pada cacah kuadrat</translation>
</message>
<message>
<source>Fits six distributions to the counts in cells, and ranks them.</source>
<translation>Mengepaskan enam distribusi pada cacah dalam sel, lalu memeringkatnya.</translation>
</message>
<message>
<source>The quadrat test found a pattern and you want to describe it, or to know how often a cell will be empty or crowded. Give it that test's cells, or a frequency table. The cells should be of equal size.</source>
<translation>Uji kuadrat menemukan suatu pola dan Anda ingin mendeskripsikannya, atau ingin mengetahui seberapa sering suatu sel akan kosong atau padat. Berikan sel hasil uji itu, atau tabel frekuensi. Sel sebaiknya berukuran sama.</translation>
</message>
<message>
<source>The best family, which has the lowest AIC, is listed first. Poisson means that the points are random, and binomial that they are evenly spaced. The other four are kinds of clustering. A small p-value says that a family does not fit. A good fit does not prove how the pattern arose: true clusters and uneven conditions can give the same counts.</source>
<translation>Keluarga distribusi terbaik, yaitu yang AIC-nya terendah, tercantum pertama. Poisson berarti titiknya acak, dan binomial berarti jaraknya teratur. Empat lainnya adalah jenis pengelompokan. Nilai-p yang kecil menyatakan bahwa suatu keluarga tidak cocok. Kecocokan yang baik tidak membuktikan asal pola: klaster sejati dan kondisi yang tidak merata dapat menghasilkan cacah yang sama.</translation>
</message>
<message>
<source>quadrat, distribution, Poisson, binomial, negative binomial, Neyman, goodness of fit, frequency, AIC</source>
<translation>kuadrat, distribusi, sebaran, binomial negatif, uji kecocokan, frekuensi, quadrat, distribution, Poisson, binomial, negative binomial, Neyman, goodness of fit, frequency, AIC</translation>
</message>
<message>
<source>First points (A)</source>
<translation>Titik pertama (A)</translation>
</message>
<message>
<source>Choose one-way if the points of B are fixed places that may attract A. For example, B may be water pumps and A cases of cholera.</source>
<translation>Pilih satu arah jika titik B adalah tempat tetap yang mungkin menarik A. Misalnya, B adalah pompa air dan A kasus kolera.</translation>
</message>
<message>
<source>Two-way: do A and B lie near each other?</source>
<translation>Dua arah: apakah A dan B saling berdekatan?</translation>
</message>
<message>
<source>One-way: does A lie near B?</source>
<translation>Satu arah: apakah A berada di dekat B?</translation>
</message>
<message>
<source>What chance would be</source>
<translation>Apa yang dianggap kebetulan</translation>
</message>
<message>
<source>Complete randomness scatters A anew, evenly or by the baseline, and B too if the question is two-way. Random labelling suits two kinds of one thing, such as cases and controls. The toroidal shift slides one layer over the other, and needs a rectangular study area. Choose "Keep A, scatter B" if the incidents in A have clusters of their own, as crimes do.</source>
<translation>Keacakan sempurna menyebar ulang A, secara merata atau menurut acuan, dan juga B jika pertanyaannya dua arah. Pelabelan acak cocok untuk dua jenis dari satu hal, seperti kasus dan kontrol. Pergeseran toroidal menggeser satu layer di atas yang lain, dan memerlukan wilayah studi persegi panjang. Pilih "Pertahankan A, sebar B" jika kejadian pada A memiliki klaster sendiri, seperti halnya kejahatan.</translation>
</message>
<message>
<source>Complete randomness</source>
<translation>Keacakan sempurna</translation>
</message>
<message>
<source>Random labelling</source>
<translation>Pelabelan acak</translation>
</message>
<message>
<source>Toroidal shift</source>
<translation>Pergeseran toroidal</translation>
</message>
<message>
<source>Keep A, scatter B</source>
<translation>Pertahankan A, sebar B</translation>
</message>
<message>
<source>Distance that counts as near, in metres</source>
<translation>Jarak yang dianggap dekat, dalam meter</translation>
</message>
<message>
<source>The result then says what share of A, and what share of the baseline population, is this near to a point of B. Choose the distance before you see a result: trying several makes its p-value too small.</source>
<translation>Hasilnya lalu menyebutkan berapa bagian dari A, dan berapa bagian dari populasi acuan, yang sedekat ini dengan sebuah titik B. Pilih jaraknya sebelum melihat hasil: mencoba beberapa jarak membuat nilai-p-nya terlalu kecil.</translation>
</message>
<message>
<source>The layer in which the line starts: A or B.</source>
<translation>Layer tempat garis bermula: A atau B.</translation>
</message>
<message>
<source>Point</source>
<translation>Titik</translation>
</message>
<message>
<source>The id of the point where the line starts.</source>
<translation>ID titik tempat garis berawal.</translation>
</message>
<message>
<source>Nearest point</source>
<translation>Titik terdekat</translation>
</message>
<message>
<source>The id of the nearest point of the other layer.</source>
<translation>ID titik terdekat pada lapisan lainnya.</translation>
</message>
<message>
<source>Distance</source>
<translation>Jarak</translation>
</message>
<message>
<source>The length of the line, in metres.</source>
<translation>Panjang garis, dalam meter.</translation>
</message>
<message>
<source>The incidents at the line's start.</source>
<translation>Jumlah kejadian di pangkal garis.</translation>
</message>
<message>
<source>Lines to the nearest point</source>
<translation>Garis ke titik terdekat</translation>
</message>
<message>
<source>From each point of A to the nearest of B and, if two-way, from each of B to the nearest of A.</source>
<translation>Dari setiap titik A ke titik B terdekat dan, jika dua arah, dari setiap titik B ke titik A terdekat.</translation>
</message>
<message>
<source>Mean distance from A to the nearest B</source>
<translation>Jarak rata-rata dari A ke B terdekat</translation>
</message>
<message>
<source>Mean distance from B to the nearest A</source>
<translation>Jarak rata-rata dari B ke A terdekat</translation>
</message>
<message>
<source>Mean distance tested</source>
<translation>Jarak rata-rata yang diuji</translation>
</message>
<message>
<source>Mean for random points on an unbounded plane</source>
<translation>Rata-rata untuk titik acak pada bidang tak terbatas</translation>
</message>
<message>
<source>Z against that mean</source>
<translation>Z terhadap rata-rata itu</translation>
</message>
<message>
<source>p-value from that Z (only a guide: it ignores edges, baseline and null model)</source>
<translation>Nilai-p dari Z itu (hanya panduan: mengabaikan tepi, acuan, dan model nol)</translation>
</message>
<message>
<source>Mean distance in the simulations</source>
<translation>Jarak rata-rata dalam simulasi</translation>
</message>
<message>
<source>One-sided p-value for attraction</source>
<translation>Nilai-p satu sisi untuk tarikan</translation>
</message>
<message>
<source>One-sided p-value for repulsion</source>
<translation>Nilai-p satu sisi untuk tolakan</translation>
</message>
<message>
<source>Two-sided p-value, by simulation</source>
<translation>Nilai-p dua sisi, dengan simulasi</translation>
</message>
<message>
<source>Share of A that is near B</source>
<translation>Bagian A yang dekat dengan B</translation>
</message>
<message>
<source>Share of the baseline, or of the area, that is near B</source>
<translation>Bagian acuan, atau wilayah, yang dekat dengan B</translation>
</message>
<message>
<source>Two-sided p-value of the share of A, by simulation</source>
<translation>Nilai-p dua sisi untuk bagian A, dengan simulasi</translation>
</message>
<message>
<source>Nearest-neighbour test between two layers</source>
<translation>Uji tetangga terdekat antara dua lapisan</translation>
</message>
<message>
<source>Tests whether the points of one layer lie nearer to those of another than chance would put them.</source>
<translation>Menguji apakah titik pada satu lapisan lebih dekat ke titik pada lapisan lain daripada yang terjadi secara kebetulan.</translation>
</message>
<message>
<source>You want to know whether incidents lie near something else, such as cholera near pumps or assaults near bars. Both often just follow the people, so give a baseline population. If the incidents have clusters of their own, choose the null model "Keep A, scatter B". Give a distance to get a figure to quote.</source>
<translation>Anda ingin tahu apakah kejadian terletak dekat sesuatu, seperti kolera dekat pompa atau penganiayaan dekat bar. Keduanya sering hanya mengikuti penduduk, jadi berikan populasi acuan. Jika kejadian memiliki klaster sendiri, pilih model nol "Pertahankan A, sebar B". Berikan jarak untuk mendapat angka yang dapat dikutip.</translation>
</message>
<message>
<source>Attraction means that the mean distance to the nearest point of the other layer is shorter than in the simulations. Repulsion means that it is longer. With a distance, you also get a figure such as: 31% of assaults, against 22% of residents, are within 200 m of a bar. Nearness does not show cause.</source>
<translation>Tarikan berarti rata-rata jarak ke titik terdekat pada layer lainnya lebih pendek daripada dalam simulasi. Tolakan berarti jarak itu lebih panjang. Dengan sebuah jarak, Anda juga mendapat angka seperti: 31% penganiayaan, dibandingkan dengan 22% penduduk, berada dalam 200 m dari sebuah bar. Kedekatan tidak menunjukkan sebab.</translation>
</message>
<message>
<source>cross, nearest neighbour, nearest neighbor, bivariate, attraction, repulsion, colocation, proximity, source, point pattern</source>
<translation>silang, tetangga terdekat, bivariat, tarikan, tolakan, kolokasi, kedekatan, sumber, pola titik, cross, nearest neighbour, nearest neighbor, bivariate, attraction, repulsion, colocation, proximity, source, point pattern</translation>
</message>
<message>
<source>A study area that is drawn around the points would give the outermost ones away.</source>
<translation>Wilayah studi yang digambar mengelilingi titik akan mengungkap titik-titik terluar.</translation>
</message>
<message>
<source>A warning about particular points is not shown. To read it, clear {setting}.</source>
<translation>Sebuah peringatan tentang titik-titik tertentu tidak ditampilkan. Untuk membacanya, kosongkan {setting}.</translation>
</message>
<message>
<source>outside the study area or the baseline</source>
<translation>di luar wilayah studi atau acuan</translation>
</message>
<message>
<source>The points could be homes. Since {setting} is set, the layer is empty and no map is drawn.</source>
<translation>Titik-titik itu bisa jadi rumah. Karena {setting} diisi, layer dikosongkan dan peta tidak digambar.</translation>
</message>
<message>
<source>Each part of a multi-point is given the whole count: {rows}. Check that this is what is meant.</source>
<translation>Setiap bagian multititik diberi seluruh cacahnya: {rows}. Pastikan memang itu yang dimaksud.</translation>
</message>
<message>
<source>Without {field}, every polygon of the baseline is taken to hold the same population.</source>
<translation>Tanpa {field}, setiap poligon acuan dianggap memiliki populasi yang sama.</translation>
</message>
<message>
<source>The study area reaches the far side of the globe, and cannot be drawn flat. Check the CRS of each layer, analyse one region at a time, or reproject the layers to an equal-area CRS such as EPSG:6933.</source>
<translation>Wilayah studi mencapai sisi seberang bola bumi, dan tidak dapat digambar pada bidang datar. Periksa CRS setiap lapisan, analisis kawasan satu per satu, atau proyeksikan ulang lapisan ke CRS sama luas seperti EPSG:6933.</translation>
</message>
<message>
<source>The area reaches {reach} km from its middle, too far to be drawn flat without distortion. Areas and nearest distances are still true, but cells, hulls and simulated clusters are stretched towards its edge. Analyse one region at a time if their shape matters.</source>
<translation>Wilayah membentang {reach} km dari tengahnya, terlalu jauh untuk digambar pada bidang datar tanpa distorsi. Luas dan jarak terdekat tetap benar, tetapi sel, selubung, dan klaster simulasi meregang ke arah tepinya. Analisis kawasan satu per satu jika bentuknya penting.</translation>
</message>
<message>
<source>"{layer}" has no polygons. Choose a polygon layer for {setting}.</source>
<translation>"{layer}" tidak memiliki poligon. Pilih lapisan poligon untuk {setting}.</translation>
</message>
<message>
<source>Edge correction</source>
<translation>Koreksi tepi</translation>
</message>
<message>
<source>Points near the boundary have fewer neighbours. Donnelly's formula corrects the ratio and Z for that, if the area has a compact shape. The simulated p-value needs no correction. With a baseline, this setting has no effect.</source>
<translation>Titik di dekat batas memiliki lebih sedikit tetangga. Rumus Donnelly mengoreksi rasio dan Z untuk hal itu, jika bentuk wilayahnya kompak. Nilai-p simulasi tidak perlu dikoreksi. Dengan acuan, pengaturan ini tidak berpengaruh.</translation>
</message>
<message>
<source>Donnelly</source>
<translation>Donnelly</translation>
</message>
<message>
<source>The id of the nearest other point. It is the point's own id if the point has several incidents or parts.</source>
<translation>Id titik lain yang terdekat. Isinya id titik itu sendiri jika titik tersebut memiliki beberapa kejadian atau bagian.</translation>
</message>
<message>
<source>The distance to the nearest other point, in metres. A multi-point gets the smallest distance of its parts.</source>
<translation>Jarak ke titik lain yang terdekat, dalam meter. Multi-titik mendapat jarak terkecil dari bagian-bagiannya.</translation>
</message>
<message>
<source>Nearest neighbours</source>
<translation>Tetangga terdekat</translation>
</message>
<message>
<source>The points, coloured by the distance to the nearest other.</source>
<translation>Titik, yang diwarnai menurut jarak ke titik lain yang terdekat.</translation>
</message>
<message>
<source>Mean nearest distance</source>
<translation>Rata-rata jarak terdekat</translation>
</message>
<message>
<source>Mean expected by formula or, with a baseline, by simulation</source>
<translation>Rata-rata harapan menurut rumus atau, jika ada acuan, menurut simulasi</translation>
</message>
<message>
<source>Clark-Evans ratio</source>
<translation>Rasio Clark-Evans</translation>
</message>
<message>
<source>Z of the mean distance</source>
<translation>Z untuk jarak rata-rata</translation>
</message>
<message>
<source>Two-sided p-value, from Z</source>
<translation>Nilai-p dua sisi, dari Z</translation>
</message>
<message>
<source>Nearest-neighbour test</source>
<translation>Uji tetangga terdekat</translation>
</message>
<message>
<source>Tests whether points are nearer to each other, or further apart, than chance would put them.</source>
<translation>Menguji apakah titik-titik lebih berdekatan, atau lebih berjauhan, daripada yang terjadi secara kebetulan.</translation>
</message>
<message>
<source>The locations are exact, and you want to know about clustering or spacing at the finest scale, with no grid to choose. Give the study area and, for incidents that involve people, a baseline population.</source>
<translation>Lokasi diketahui dengan tepat, dan Anda ingin mengetahui pengelompokan atau keteraturan jarak pada skala terhalus, tanpa harus memilih kisi. Berikan wilayah studi dan, untuk kejadian yang melibatkan penduduk, populasi acuan.</translation>
</message>
<message>
<source>The ratio is the mean distance to the nearest point, divided by that mean in a random pattern. A ratio below 1 means clustered, and one above 1 means evenly spaced. Quote the simulated p-value, which allows for the shape of the area.</source>
<translation>Rasio adalah rata-rata jarak ke titik terdekat, dibagi rata-rata itu pada pola acak. Rasio di bawah 1 berarti mengelompok, dan di atas 1 berarti berjarak teratur. Kutip nilai-p simulasi, yang memperhitungkan bentuk wilayah.</translation>
</message>
<message>
<source>nearest neighbour, nearest neighbor, Clark-Evans, Donnelly, average, distance, cluster, CSR, point pattern</source>
<translation>tetangga terdekat, rata-rata, jarak, klaster, pola titik, nearest neighbour, nearest neighbor, Clark-Evans, Donnelly, average, distance, cluster, CSR, point pattern</translation>
</message>
<message>
<source>One point for each incident. A multi-point counts as its parts.</source>
<translation>Satu titik untuk setiap kejadian. Multititik dihitung sebanyak bagiannya.</translation>
</message>
<message>
<source>Incidents at each point</source>
<translation>Kejadian di setiap titik</translation>
</message>
<message>
<source>Choose a field if a point can stand for several incidents, such as the deaths at one address. Without it, each point is one incident.</source>
<translation>Pilih sebuah kolom jika satu titik dapat mewakili beberapa kejadian, seperti kematian di satu alamat. Tanpa itu, setiap titik adalah satu kejadian.</translation>
</message>
<message>
<source>Second points (B)</source>
<translation>Titik kedua (B)</translation>
</message>
<message>
<source>The other pattern. Its CRS may differ from the first's.</source>
<translation>Pola lainnya. CRS-nya boleh berbeda dari CRS pola pertama.</translation>
</message>
<message>
<source>Incidents at each point of B</source>
<translation>Kejadian di setiap titik B</translation>
</message>
<message>
<source>Name or code in B</source>
<translation>Nama atau kode dalam B</translation>
</message>
<message>
<source>The field that identifies each point of B in the results and in messages. If it is empty, the feature id is used.</source>
<translation>Kolom yang mengenali setiap titik B dalam hasil dan pesan. Jika kosong, ID fitur yang digunakan.</translation>
</message>
<message>
<source>Polygons that cover every place where a point could have been recorded. They are merged, and their holes are left out. If you give neither this nor a rectangle, the smallest convex polygon around the points is used, with a warning.</source>
<translation>Poligon yang mencakup setiap tempat yang mungkin memiliki titik tercatat. Poligon digabung, dan lubangnya tidak disertakan. Jika Anda tidak memberikan ini maupun persegi panjang, poligon cembung terkecil di sekeliling titik dipakai, disertai peringatan.</translation>
</message>
<message>
<source>Or a rectangular study area</source>
<translation>Atau wilayah studi persegi panjang</translation>
</message>
<message>
<source>A rectangle to use in place of a study area layer.</source>
<translation>Persegi panjang yang digunakan sebagai pengganti lapisan wilayah studi.</translation>
</message>
<message>
<source>Baseline population</source>
<translation>Populasi acuan</translation>
</message>
<message>
<source>Incidents are nearly always clustered, simply because people are. Give census areas, addresses or controls here, to ask whether the incidents are more clustered than the people. Without a baseline, every place is taken to be equally likely.</source>
<translation>Kejadian hampir selalu mengelompok, hanya karena penduduk juga begitu. Berikan area sensus, alamat, atau kontrol di sini, untuk menanyakan apakah kejadian lebih mengelompok daripada penduduk. Tanpa acuan, setiap tempat dianggap sama peluangnya.</translation>
</message>
<message>
<source>Population in the baseline</source>
<translation>Populasi dalam acuan</translation>
</message>
<message>
<source>The people in each of the baseline's polygons or points. Without it, each counts as one.</source>
<translation>Jumlah penduduk di setiap poligon atau titik acuan. Jika tidak diisi, masing-masing dihitung satu.</translation>
</message>
<message>
<source>Cell width in metres</source>
<translation>Lebar sel dalam meter</translation>
</message>
<message>
<source>The side of a square, or the distance across a hexagon. If the layer has no CRS, it is in map units. If you give no width, columns or rows, each cell holds about two points.</source>
<translation>Sisi persegi, atau lebar segi enam. Jika layer tidak memiliki CRS, satuannya satuan peta. Jika Anda tidak memberikan lebar, kolom, atau baris, setiap sel memuat sekitar dua titik.</translation>
</message>
<message>
<source>Columns</source>
<translation>Kolom</translation>
</message>
<message>
<source>The number of cells from west to east across the study area. Use it in place of a cell width.</source>
<translation>Jumlah sel dari barat ke timur di wilayah studi. Gunakan sebagai ganti lebar sel.</translation>
</message>
<message>
<source>The number of cells from south to north. If you give only the columns or only the rows, the other number is chosen to keep the cells regular.</source>
<translation>Jumlah sel dari selatan ke utara. Jika Anda hanya memberikan kolom atau hanya baris, jumlah yang lain dipilih agar bentuk sel tetap beraturan.</translation>
</message>
<message>
<source>Cell shape</source>
<translation>Bentuk sel</translation>
</message>
<message>
<source>The tests work equally well with both shapes. Hexagons are better where streets form a square grid.</source>
<translation>Uji bekerja sama baiknya dengan kedua bentuk. Segi enam lebih baik di tempat yang jalannya membentuk grid persegi.</translation>
</message>
<message>
<source>Rectangle</source>
<translation>Persegi panjang</translation>
</message>
<message>
<source>Hexagon</source>
<translation>Segi enam</translation>
</message>
<message>
<source>The report's word for the points, in the plural, such as "assaults".</source>
<translation>Kata untuk titik-titik dalam laporan, misalnya "penganiayaan".</translation>
</message>
<message>
<source>For a report that will be published. Above 1, the output layer is left empty and the report has no map, as the points could be homes. Counts below this number are not shown. 0 hides nothing.</source>
<translation>Untuk laporan yang akan diterbitkan. Di atas 1, layer keluaran dikosongkan dan laporan tidak memuat peta, karena titiknya bisa jadi rumah. Cacah di bawah angka ini tidak ditampilkan. 0 tidak menyembunyikan apa pun.</translation>
</message>
<message>
<source>Row</source>
<translation>Baris</translation>
</message>
<message>
<source>The cell's row, from 1 in the south.</source>
<translation>Baris sel, mulai dari 1 di selatan.</translation>
</message>
<message>
<source>Column</source>
<translation>Kolom</translation>
</message>
<message>
<source>The cell's column, from 1 in the west.</source>
<translation>Kolom sel, mulai dari 1 di barat.</translation>
</message>
<message>
<source>Points analysed</source>
<translation>Titik yang dianalisis</translation>
</message>
<message>
<source>Pattern: clustered, random or regular</source>
<translation>Pola: clustered (mengelompok), random (acak), atau regular (teratur)</translation>
</message>
<message>
<source>Relation: attraction, independent or repulsion</source>
<translation>Hubungan: attraction (tarikan), independent (saling bebas), atau repulsion (tolakan)</translation>
</message>
<message>
<source>First points (A), or sites</source>
<translation>Titik pertama (A), atau tapak</translation>
</message>
<message>
<source>Points to count into a grid, or a layer or table of sites with two counts.</source>
<translation>Titik yang akan dihitung dalam kisi, atau lapisan atau tabel tapak dengan dua cacah.</translation>
</message>
<message>
<source>Or, for sites: count of A</source>
<translation>Atau, untuk tapak: cacah A</translation>
</message>
<message>
<source>In place of a second layer: how many of the first kind each site has.</source>
<translation>Sebagai pengganti lapisan kedua: jumlah jenis pertama di setiap tapak.</translation>
</message>
<message>
<source>And count of B</source>
<translation>Dan cacah B</translation>
</message>
<message>
<source>How many of the second kind each site has.</source>
<translation>Jumlah jenis kedua di setiap tapak.</translation>
</message>
<message>
<source>Count of A</source>
<translation>Cacah A</translation>
</message>
<message>
<source>How many of the first kind the cell or site has.</source>
<translation>Jumlah jenis pertama di sel atau tapak ini.</translation>
</message>
<message>
<source>Count of B</source>
<translation>Cacah B</translation>
</message>
<message>
<source>How many of the second kind it has.</source>
<translation>Jumlah jenis kedua di dalamnya.</translation>
</message>
<message>
<source>Which kinds the cell or site has: both, only_a, only_b or neither.</source>
<translation>Jenis yang dimiliki sel atau tapak: both (keduanya), only_a (hanya A), only_b (hanya B), atau neither (tidak keduanya).</translation>
</message>
<message>
<source>Presence of A and B</source>
<translation>Keberadaan A dan B</translation>
</message>
<message>
<source>The cells of the grid, or the input's sites, coloured by which kinds they have.</source>
<translation>Sel kisi, atau tapak masukan, yang diwarnai menurut jenis yang ada di dalamnya.</translation>
</message>
<message>
<source>Cells with both</source>
<translation>Sel yang berisi keduanya</translation>
</message>
<message>
<source>Cells with only A</source>
<translation>Sel yang hanya berisi A</translation>
</message>
<message>
<source>Cells with only B</source>
<translation>Sel yang hanya berisi B</translation>
</message>
<message>
<source>Cells with neither</source>
<translation>Sel tanpa A maupun B</translation>
</message>
<message>
<source>Correlation of presence (phi)</source>
<translation>Korelasi keberadaan (phi)</translation>
</message>
<message>
<source>Chi-square, uncorrected</source>
<translation>Khi-kuadrat, tanpa koreksi</translation>
</message>
<message>
<source>p-value, by chi-square</source>
<translation>Nilai-p, dengan khi-kuadrat</translation>
</message>
<message>
<source>p-value, by Fisher's exact test</source>
<translation>Nilai-p, dengan uji eksak Fisher</translation>
</message>
<message>
<source>Correlation of the counts</source>
<translation>Korelasi cacah</translation>
</message>
<message>
<source>p-value of that correlation</source>
<translation>Nilai-p korelasi itu</translation>
</message>
<message>
<source>Association of two kinds in quadrats</source>
<translation>Asosiasi dua jenis dalam kuadrat</translation>
</message>
<message>
<source>Tests whether two kinds of thing are found in the same cells or sites.</source>
<translation>Menguji apakah dua jenis objek ditemukan di sel atau tapak yang sama.</translation>
</message>
<message>
<source>You have two layers of points whose locations are only roughly known, or a table of sites with two counts. With exact locations the nearest-neighbour test between two layers makes better use of them.</source>
<translation>Anda memiliki dua lapisan titik yang lokasinya hanya diketahui secara kasar, atau tabel tapak dengan dua cacah. Jika lokasinya tepat, uji tetangga terdekat antara dua lapisan memanfaatkannya dengan lebih baik.</translation>
</message>
<message>
<source>Phi is -1 if the two kinds are never together, and 1 if they always are. For a grid the verdict rests on the simulation, and for sites on Fisher's exact test. Both assume that the cells are independent. If either kind comes in patches that cover several cells, the p-value is too small.</source>
<translation>Phi bernilai -1 jika kedua jenis tidak pernah bersama, dan 1 jika selalu bersama. Untuk grid, kesimpulan bertumpu pada simulasi, dan untuk tapak pada uji eksak Fisher. Keduanya mengasumsikan sel-sel saling bebas. Jika salah satu jenis muncul dalam bercak yang mencakup beberapa sel, nilai-p terlalu kecil.</translation>
</message>
<message>
<source>association, quadrat, presence, absence, co-occurrence, chi-square, Fisher, phi, correlation, point pattern</source>
<translation>asosiasi, kuadrat, keberadaan, ketiadaan, kemunculan bersama, khi-kuadrat, korelasi, pola titik, association, quadrat, presence, absence, co-occurrence, chi-square, Fisher, phi, correlation, point pattern</translation>
</message>
<message>
<source>Association needs a second layer of points, or two counts.</source>
<translation>Uji asosiasi memerlukan lapisan titik kedua, atau dua cacah.</translation>
</message>
<message>
<source>Coarsest grid</source>
<translation>Kisi terkasar</translation>
</message>
<message>
<source>The number of cells along each side of the first grid.</source>
<translation>Jumlah sel pada setiap sisi grid pertama.</translation>
</message>
<message>
<source>Finest grid</source>
<translation>Kisi terhalus</translation>
</message>
<message>
<source>The number of cells along each side of the last grid. Every grid from the coarsest to this one is tested. More than 25 grids need more than 999 simulations.</source>
<translation>Jumlah sel pada setiap sisi kisi terakhir. Setiap kisi dari yang terkasar sampai kisi ini diuji. Lebih dari 25 kisi memerlukan lebih dari 999 simulasi.</translation>
</message>
<message>
<source>Cells a side</source>
<translation>Sel per sisi</translation>
</message>
<message>
<source>The grid's columns, and its rows.</source>
<translation>Jumlah kolom kisi, sekaligus jumlah barisnya.</translation>
</message>
<message>
<source>The cells that reach into the study area.</source>
<translation>Sel yang menjangkau wilayah studi.</translation>
</message>
<message>
<source>Cell area</source>
<translation>Luas sel</translation>
</message>
<message>
<source>The area of a whole cell, in square metres.</source>
<translation>Luas satu sel utuh, dalam meter persegi.</translation>
</message>
<message>
<source>The variance-to-mean ratio: about 1 if random, more if clustered.</source>
<translation>Rasio ragam terhadap rata-rata: sekitar 1 jika acak, lebih besar jika mengelompok.</translation>
</message>
<message>
<source>Chance, from</source>
<translation>Kebetulan, dari</translation>
</message>
<message>
<source>The lowest ratio that chance commonly gives. Below it, the points are significantly regular.</source>
<translation>Rasio terendah yang lazim muncul secara kebetulan. Di bawahnya, titik-titik teratur secara signifikan.</translation>
</message>
<message>
<source>Chance, to</source>
<translation>Kebetulan, sampai</translation>
</message>
<message>
<source>The highest ratio that chance commonly gives. Above it, the points are significantly clustered.</source>
<translation>Rasio tertinggi yang lazim muncul secara kebetulan. Di atasnya, titik-titik mengelompok secara signifikan.</translation>
</message>
<message>
<source>Pearson's chi-square of the counts against the expected counts.</source>
<translation>Khi-kuadrat Pearson dari cacah terhadap cacah harapan.</translation>
</message>
<message>
<source>p, chi-square</source>
<translation>p, khi-kuadrat</translation>
</message>
<message>
<source>The two-sided p-value from the chi-square distribution.</source>
<translation>Nilai-p dua sisi dari distribusi khi-kuadrat.</translation>
</message>
<message>
<source>p, simulated</source>
<translation>p, simulasi</translation>
</message>
<message>
<source>The two-sided p-value from the simulations.</source>
<translation>Nilai-p dua sisi dari simulasi.</translation>
</message>
<message>
<source>The verdict on this grid alone: clustered, random or regular.</source>
<translation>Kesimpulan untuk grid ini saja: clustered (mengelompok), random (acak), atau regular (teratur).</translation>
</message>
<message>
<source>Quadrat tests by scale</source>
<translation>Uji kuadrat menurut skala</translation>
</message>
<message>
<source>A table with one row for each grid.</source>
<translation>Tabel dengan satu baris untuk setiap kisi.</translation>
</message>
<message>
<source>Smallest p-value, allowing for the number of grids</source>
<translation>Nilai-p terkecil, dengan memperhitungkan jumlah kisi</translation>
</message>
<message>
<source>a, in ratio = a exp(b x cells)</source>
<translation>a, dalam rasio = a exp(b x sel)</translation>
</message>
<message>
<source>b, in ratio = a exp(b x cells)</source>
<translation>b, dalam rasio = a exp(b x sel)</translation>
</message>
<message>
<source>R² of that fit, in logarithms</source>
<translation>R² kurva itu, dalam logaritma</translation>
</message>
<message>
<source>Quadrat test across scales</source>
<translation>Uji kuadrat lintas skala</translation>
</message>
<message>
<source>Repeats the quadrat test on finer and finer grids, to show at what scale points are clustered.</source>
<translation>Mengulang uji kuadrat pada kisi yang makin halus, untuk menunjukkan pada skala berapa titik mengelompok.</translation>
</message>
<message>
<source>You do not know what size of cell to use, or you suspect that the pattern differs with scale. For example, points can be clustered in some neighbourhoods but evenly spaced within a street.</source>
<translation>Anda tidak tahu ukuran sel yang harus dipakai, atau menduga bahwa pola berbeda menurut skala. Misalnya, titik dapat mengelompok di beberapa lingkungan tetapi berjarak teratur di dalam satu jalan.</translation>
</message>
<message>
<source>The report plots the variance-to-mean ratio against the size of the cells. Where it rises above the band of chance the points are clustered at that scale, and where it falls below they are regular. One grid in twenty leaves the band by chance, so the overall verdict allows for the number of grids.</source>
<translation>Laporan menggambarkan rasio ragam terhadap rata-rata menurut ukuran sel. Jika rasio naik di atas pita kebetulan, titik mengelompok pada skala itu, dan jika turun di bawahnya, titik teratur. Satu dari dua puluh kisi keluar dari pita secara kebetulan, sehingga kesimpulan keseluruhan memperhitungkan jumlah kisi.</translation>
</message>
<message>
<source>quadrat, scale, grid, cell size, cluster, variance, mean, VMR, envelope, MAUP, point pattern</source>
<translation>kuadrat, skala, kisi, ukuran sel, klaster, ragam, rata-rata, selubung, pola titik, quadrat, scale, grid, cell size, cluster, variance, mean, VMR, envelope, MAUP, point pattern</translation>
</message>
<message>
<source>The points in the cell.</source>
<translation>Jumlah titik dalam sel.</translation>
</message>
<message>
<source>The points that the cell would have by chance, given its area or its baseline population.</source>
<translation>Jumlah titik yang akan dimiliki sel secara kebetulan, menurut luasnya atau populasi acuannya.</translation>
</message>
<message>
<source>The count minus the expected count, divided by the square root of the expected count.</source>
<translation>Cacah dikurangi cacah harapan, dibagi akar kuadrat cacah harapan.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Cakupan</translation>
</message>
<message>
<source>The share of the cell that is in the study area; 1 if it is whole.</source>
<translation>Proporsi sel yang berada dalam wilayah studi; 1 jika utuh.</translation>
</message>
<message>
<source>Quadrats</source>
<translation>Kuadrat</translation>
</message>
<message>
<source>The cells, clipped to the study area and coloured by residual.</source>
<translation>Sel, yang dipotong menurut wilayah studi dan diwarnai menurut sisaan.</translation>
</message>
<message>
<source>Mean count</source>
<translation>Cacah rata-rata</translation>
</message>
<message>
<source>Variance of the counts</source>
<translation>Ragam cacah</translation>
</message>
<message>
<source>Variance-to-mean ratio (chi-square over its degrees of freedom)</source>
<translation>Rasio ragam terhadap rata-rata (khi-kuadrat dibagi derajat bebasnya)</translation>
</message>
<message>
<source>Z of the ratio</source>
<translation>Z untuk rasio</translation>
</message>
<message>
<source>One-sided p-value for clustering, by chi-square</source>
<translation>Nilai-p satu sisi untuk pengelompokan, dengan khi-kuadrat</translation>
</message>
<message>
<source>One-sided p-value for regularity, by chi-square</source>
<translation>Nilai-p satu sisi untuk keteraturan, dengan khi-kuadrat</translation>
</message>
<message>
<source>Two-sided p-value, by chi-square</source>
<translation>Nilai-p dua sisi, dengan khi-kuadrat</translation>
</message>
<message>
<source>Quadrat test</source>
<translation>Uji kuadrat</translation>
</message>
<message>
<source>Counts points in a grid, and tests whether they are clustered, random or regular.</source>
<translation>Menghitung titik dalam kisi, dan menguji apakah polanya mengelompok, acak, atau teratur.</translation>
</message>
<message>
<source>You have incidents as points, and want to know whether some parts of the area have more than their share. Give the study area. If the incidents involve people, give a baseline population too. The answer depends on the size of the cells, and the quadrat test across scales tries many sizes.</source>
<translation>Anda memiliki kejadian berupa titik, dan ingin tahu apakah sebagian wilayah mendapat lebih dari porsinya. Berikan wilayah studi. Jika kejadian melibatkan orang, berikan juga populasi acuan. Jawabannya bergantung pada ukuran sel, dan uji kuadrat lintas skala mencoba banyak ukuran.</translation>
</message>
<message>
<source>A variance-to-mean ratio above 1 means that the points are clustered, and one below 1 that they are evenly spaced. The simulated p-value says whether chance could give such a ratio. Red cells have more points than expected, and blue cells have fewer. The test is of the whole pattern. To test where the hotspots are, use a spatial scan.</source>
<translation>Rasio ragam terhadap rata-rata di atas 1 berarti titiknya mengelompok, dan di bawah 1 berarti berjarak teratur. Nilai-p simulasi menyatakan apakah rasio seperti itu dapat muncul secara kebetulan. Sel merah memiliki lebih banyak titik daripada harapan, dan sel biru lebih sedikit. Yang diuji adalah pola secara keseluruhan. Untuk menguji letak hotspot, gunakan pemindaian spasial.</translation>
</message>
<message>
<source>quadrat, grid, hexagon, cluster, random, CSR, chi-square, variance, mean, VMR, dispersion, point pattern</source>
<translation>kuadrat, kisi, segi enam, klaster, acak, khi-kuadrat, ragam, rata-rata, dispersi, pola titik, quadrat, grid, hexagon, cluster, random, CSR, chi-square, variance, mean, VMR, dispersion, point pattern</translation>
</message>
<message>
<source>The polygons to fill; holes stay empty. The points take this layer's CRS.</source>
<translation>Poligon yang akan diisi; lubang tetap kosong. Titik menggunakan CRS lapisan ini.</translation>
</message>
<message>
<source>Makes the points, or the centres of clusters, follow a population.</source>
<translation>Membuat titik, atau pusat klaster, mengikuti sebaran populasi.</translation>
</message>
<message>
<source>Random points ignore each other, regular ones keep their distance, and clustered ones gather around centres.</source>
<translation>Titik acak tidak saling memengaruhi, titik teratur saling menjaga jarak, dan titik mengelompok berkumpul di sekitar pusat.</translation>
</message>
<message>
<source>Random</source>
<translation>Acak</translation>
</message>
<message>
<source>Regular</source>
<translation>Teratur</translation>
</message>
<message>
<source>Clustered</source>
<translation>Mengelompok</translation>
</message>
<message>
<source>Number of points</source>
<translation>Jumlah titik</translation>
</message>
<message>
<source>Exactly this many are made.</source>
<translation>Titik dibuat tepat sebanyak ini.</translation>
</message>
<message>
<source>Regular: least distance in metres</source>
<translation>Teratur: jarak minimum dalam meter</translation>
</message>
<message>
<source>No two points are nearer than this. If it is empty, it is 0.65 times the square root of the area per point.</source>
<translation>Tidak ada dua titik yang lebih dekat dari ini. Jika kosong, nilainya 0,65 kali akar kuadrat luas per titik.</translation>
</message>
<message>
<source>Clustered: number of clusters</source>
<translation>Mengelompok: jumlah klaster</translation>
</message>
<message>
<source>If it is empty, it is half the square root of the number of points.</source>
<translation>Jika kosong, nilainya setengah akar kuadrat jumlah titik.</translation>
</message>
<message>
<source>Clustered: spread in metres</source>
<translation>Mengelompok: sebaran dalam meter</translation>
</message>
<message>
<source>The standard deviation of the points around their cluster's centre. If it is empty, it is a tenth of the square root of the area per cluster.</source>
<translation>Simpangan baku titik di sekitar pusat klasternya. Jika kosong, nilainya sepersepuluh akar kuadrat luas per klaster.</translation>
</message>
<message>
<source>The point's number, from 1.</source>
<translation>Nomor titik, mulai dari 1.</translation>
</message>
<message>
<source>Simulated points</source>
<translation>Titik hasil simulasi</translation>
</message>
<message>
<source>The points.</source>
<translation>Titik yang dihasilkan.</translation>
</message>
<message>
<source>Points made</source>
<translation>Titik yang dibuat</translation>
</message>
<message>
<source>Simulate a point pattern</source>
<translation>Simulasikan pola titik</translation>
</message>
<message>
<source>Makes random, regular or clustered points inside any polygon.</source>
<translation>Membuat titik acak, teratur, atau mengelompok di dalam poligon apa pun.</translation>
</message>
<message>
<source>You want to see what chance looks like in your own study area, to teach, or to try whether a test would find a pattern of a given strength there.</source>
<translation>Anda ingin melihat seperti apa pola kebetulan di wilayah studi Anda sendiri, mengajar, atau mencoba apakah suatu uji dapat menemukan pola dengan kekuatan tertentu di sana.</translation>
</message>
<message>
<source>Even random points show clumps and gaps. Change the seed for another pattern of the same kind, and give the points to the quadrat or nearest-neighbour test with the same study area.</source>
<translation>Titik acak pun memperlihatkan gerombolan dan celah. Ubah benih acak untuk memperoleh pola lain yang sejenis, lalu gunakan titiknya dalam uji kuadrat atau uji tetangga terdekat dengan wilayah studi yang sama.</translation>
</message>
<message>
<source>simulate, random points, generate, CSR, Poisson, inhibition, Thomas, cluster, regular, point pattern</source>
<translation>simulasi, titik acak, bangkitkan, inhibisi, klaster, teratur, pola titik, simulate, random points, generate, CSR, Poisson, inhibition, Thomas, cluster, regular, point pattern</translation>
</message>
<message>
<source>The points need an area to fill.</source>
<translation>Diperlukan wilayah untuk diisi dengan titik.</translation>
</message>
<message>
<source>Compare with the whole map's change</source>
<translation>Bandingkan dengan perubahan seluruh peta</translation>
</message>
<message>
<source>Turn this on when the rate rose or fell everywhere, to see where it changed more or less than elsewhere.</source>
<translation>Aktifkan ini jika angkanya naik atau turun di mana-mana, untuk melihat di mana perubahannya lebih besar atau lebih kecil daripada di tempat lain.</translation>
</message>
<message>
<source>Large counts, such as those of crime, go up and down everywhere by more than chance. Allow for that to mark only the changes that go beyond these ups and downs.</source>
<translation>Cacahan besar, seperti pada kejahatan, naik turun di mana-mana melebihi kebetulan. Perhitungkan hal itu agar hanya perubahan yang melampaui naik turun tersebut yang ditandai.</translation>
</message>
<message>
<source>Allow for the ups and downs that are usual on this map</source>
<translation>Perhitungkan naik turun yang lazim pada peta ini</translation>
</message>
<message>
<source>Changes</source>
<translation>Perubahan</translation>
</message>
<message>
<source>The locations, each with its rate ratio and its test.</source>
<translation>Lokasi, masing-masing dengan rasio angka dan ujinya.</translation>
</message>
<message>
<source>The whole map's rate ratio</source>
<translation>Rasio angka seluruh peta</translation>
</message>
<message>
<source>Lower 95% limit of the whole map's ratio</source>
<translation>Batas bawah 95% rasio seluruh peta</translation>
</message>
<message>
<source>Upper 95% limit of the whole map's ratio</source>
<translation>Batas atas 95% rasio seluruh peta</translation>
</message>
<message>
<source>Locations with a clear rise</source>
<translation>Lokasi yang jelas naik</translation>
</message>
<message>
<source>Locations with a clear fall</source>
<translation>Lokasi yang jelas turun</translation>
</message>
<message>
<source>Locations with an unusual change</source>
<translation>Lokasi dengan perubahan tidak lazim</translation>
</message>
<message>
<source>Variation of the changes, as a multiple of what chance explains</source>
<translation>Keragaman perubahan, sebagai kelipatan dari yang dapat dijelaskan oleh kebetulan</translation>
</message>
<message>
<source>Compare two periods</source>
<translation>Bandingkan dua periode</translation>
</message>
<message>
<source>Finds the places where a rate rose or fell between two periods by more than chance.</source>
<translation>Menemukan tempat yang angkanya naik atau turun antara dua periode melebihi kebetulan.</translation>
</message>
<message>
<source>You have cases with a date or a year, by district or as incidents, and want to know what changed since last year. The population is optional: without it, the numbers of cases are compared. If your table has a column for each year, turn those into rows with "Tidy a table" first.</source>
<translation>Anda memiliki kasus dengan tanggal atau tahun, per wilayah atau sebagai kejadian, dan ingin tahu apa yang berubah sejak tahun lalu. Populasi tidak wajib: tanpa populasi, jumlah kasuslah yang dibandingkan. Jika tabel Anda memiliki satu kolom untuk setiap tahun, ubah dahulu menjadi baris dengan "Rapikan tabel".</translation>
</message>
<message>
<source>Orange places clearly rose and blue ones clearly fell, after allowing for having looked at every place. The darkest ones changed by more than the ups and downs that are usual on this map. A ratio of 1.5 is a rise of 50%. The periods may differ in length, but should cover the same seasons.</source>
<translation>Tempat berwarna jingga jelas naik dan yang biru jelas turun, setelah memperhitungkan bahwa semua tempat diperiksa. Yang paling gelap berubah melebihi naik turun yang lazim pada peta ini. Rasio 1,5 berarti naik 50%. Panjang kedua periode boleh berbeda, tetapi sebaiknya mencakup musim yang sama.</translation>
</message>
<message>
<source>change, trend, compare, before, after, year on year, rate ratio, rise, fall, false discovery rate</source>
<translation>perubahan, tren, bandingkan, sebelum, sesudah, tahun ke tahun, rasio angka, naik, turun, laju temuan palsu</translation>
</message>
<message>
<source>Each location needs rows in both periods, matched by a code.</source>
<translation>Setiap lokasi memerlukan baris pada kedua periode, yang dicocokkan dengan kode.</translation>
</message>
<message>
<source>The locations or the cells of the grid, each with its Gi* and its test. Only cells have a row and a column.</source>
<translation>Lokasi atau sel kisi, masing-masing dengan Gi* dan ujinya. Hanya sel yang memiliki baris dan kolom.</translation>
</message>
<message>
<source>Outlines of hot spots</source>
<translation>Garis batas hotspot</translation>
</message>
<message>
<source>Each group of adjoining hot locations as one polygon, ranked, with its share of the incidents and of the area.</source>
<translation>Setiap kelompok lokasi hotspot yang bersebelahan sebagai satu poligon, berperingkat, dengan bagiannya dari kejadian dan dari luas.</translation>
</message>
<message>
<source>Locations in hot spots</source>
<translation>Lokasi di dalam hotspot</translation>
</message>
<message>
<source>Locations in cold spots</source>
<translation>Lokasi di dalam coldspot</translation>
</message>
<message>
<source>Groups of adjoining hot locations</source>
<translation>Kelompok lokasi hotspot yang bersebelahan</translation>
</message>
<message>
<source>Hot and cold spots (Getis-Ord Gi*)</source>
<translation>Hotspot dan coldspot (Getis-Ord Gi*)</translation>
</message>
<message>
<source>Finds where high or low values lie together, and outlines and ranks the hot spots.</source>
<translation>Menemukan tempat berkumpulnya nilai tinggi atau rendah, lalu menggambar batas hotspot dan memeringkatnya.</translation>
</message>
<message>
<source>You have incidents as points and no population, or a value for each district, or cases with a population. Incidents are counted into a grid of hexagons, or into your own polygons if you give those as the separate layer of locations. This is the hot spot analysis that ArcGIS and GeoDa offer.</source>
<translation>Anda memiliki kejadian berupa titik tanpa populasi, atau satu nilai untuk setiap wilayah, atau kasus dengan populasi. Kejadian dihitung ke dalam kisi segi enam, atau ke dalam poligon Anda sendiri jika diberikan sebagai lapisan lokasi terpisah. Inilah analisis hotspot yang tersedia di ArcGIS dan GeoDa.</translation>
</message>
<message>
<source>An orange place and its neighbours are together higher than chance explains, and a blue place and its neighbours are lower. The test allows for having looked at every place. It tests whole neighbourhoods, so a single high place is not a hot spot. Without a population, a hot spot shows where the incidents are, not where a person's risk is high.</source>
<translation>Tempat berwarna jingga tinggi bersama tetangganya, melebihi yang dapat dijelaskan oleh kebetulan, dan yang biru rendah. Uji ini memperhitungkan bahwa semua tempat diperiksa. Yang diuji adalah lingkungannya, sehingga satu tempat yang tinggi bukanlah hotspot. Tanpa populasi, hotspot menunjukkan di mana kejadian berada, bukan di mana risiko seseorang tinggi.</translation>
</message>
<message>
<source>hot spot, cold spot, getis, ord, gi*, hexagon, grid, crime, incidents, optimized, autocorrelation</source>
<translation>hotspot, coldspot, getis, ord, gi*, segi enam, kisi, kejahatan, kejadian, optimized, autokorelasi</translation>
</message>
<message>
<source>one cell</source>
<translation>satu sel</translation>
</message>
<message>
<source>{count} cells</source>
<translation>{count} sel</translation>
</message>
<message>
<source>Districts or points with a value each; or incidents, with one point for each.</source>
<translation>Wilayah atau titik dengan satu nilai masing-masing; atau kejadian, dengan satu titik untuk setiap kejadian.</translation>
</message>
<message>
<source>Permutations</source>
<translation>Permutasi</translation>
</message>
<message>
<source>How many random sets of neighbours each place's real neighbours are compared with. A map of many places needs many. Enter 0 to skip the test.</source>
<translation>Banyaknya himpunan tetangga acak yang dibandingkan dengan tetangga sebenarnya dari setiap tempat. Peta dengan banyak tempat memerlukan banyak himpunan. Isi 0 untuk melewati uji.</translation>
</message>
<message>
<source>Moran's I of the whole map</source>
<translation>Indeks Moran seluruh peta</translation>
</message>
<message>
<source>Two-sided p-value of Moran's I</source>
<translation>Nilai-p dua sisi indeks Moran</translation>
</message>
<message>
<source>incidents</source>
<translation>kejadian</translation>
</message>
<message>
<source>The locations or the cells of the grid, each with its local Moran's I. Only cells have a row and a column.</source>
<translation>Lokasi atau sel kisi, masing-masing dengan indeks Moran lokalnya. Hanya sel yang memiliki baris dan kolom.</translation>
</message>
<message>
<source>Clusters and outliers (local Moran's I)</source>
<translation>Klaster dan pencilan (indeks Moran lokal)</translation>
</message>
<message>
<source>Finds the places that are like their neighbours, and the outliers that are unlike them.</source>
<translation>Menemukan tempat yang mirip dengan tetangganya, dan pencilan yang berbeda dari tetangganya.</translation>
</message>
<message>
<source>You have a value for each district, cases with a population, or incidents as points. You want to know whether similar values lie together, and which places break the pattern around them. This is the LISA map of GeoDa, and the cluster and outlier analysis of ArcGIS.</source>
<translation>Anda memiliki satu nilai untuk setiap wilayah, kasus dengan populasi, atau kejadian berupa titik. Anda ingin tahu apakah nilai yang mirip berkumpul, dan tempat mana yang menyimpang dari pola di sekitarnya. Inilah peta LISA di GeoDa, dan analisis klaster dan pencilan di ArcGIS.</translation>
</message>
<message>
<source>Orange places are high among high neighbours, and blue places are low among low neighbours. Pale places are outliers. The test looks at each place's neighbours, and allows for having looked at every place. Moran's I of the whole map is near 0 if values are scattered at random, and nearer to 1 the more that similar values lie together.</source>
<translation>Tempat berwarna jingga tinggi di antara tetangga yang tinggi, dan yang biru rendah di antara tetangga yang rendah. Tempat berwarna pucat adalah pencilan. Yang diuji adalah tetangga suatu tempat, dengan memperhitungkan bahwa semua tempat diperiksa. Indeks Moran seluruh peta mendekati 0 jika nilai tersebar acak, dan naik menuju 1 jika nilai yang mirip berkumpul.</translation>
</message>
<message>
<source>moran, lisa, anselin, cluster, outlier, autocorrelation, geoda, high-high, scatter plot</source>
<translation>moran, lisa, anselin, klaster, pencilan, autokorelasi, geoda, tinggi-tinggi, diagram pencar</translation>
</message>
<message>
<source>Value or cases</source>
<translation>Nilai atau kasus</translation>
</message>
<message>
<source>A number for each place. With a population, it is the number of cases. Leave it empty if each row is one incident: the incidents are then counted into the separate layer of locations, or else into a grid.</source>
<translation>Satu bilangan untuk setiap tempat. Jika ada populasi, ini adalah jumlah kasus. Kosongkan jika setiap baris adalah satu kejadian: kejadian lalu dihitung ke dalam lapisan lokasi terpisah, atau ke dalam kisi.</translation>
</message>
<message>
<source>Several values in one place</source>
<translation>Beberapa nilai di satu tempat</translation>
</message>
<message>
<source>What to do if a place has several rows, and there is no population. Add up counts, and average measurements.</source>
<translation>Apa yang dilakukan jika suatu tempat memiliki beberapa baris, dan tidak ada populasi. Jumlahkan cacahan, dan rata-ratakan hasil pengukuran.</translation>
</message>
<message>
<source>Add them up</source>
<translation>Jumlahkan</translation>
</message>
<message>
<source>Take their mean</source>
<translation>Ambil rata-ratanya</translation>
</message>
<message>
<source>For incidents that are counted into a grid: the distance across a cell. If the layer has no CRS, it is in map units. If you give none, a round width is chosen that puts about five incidents in a cell.</source>
<translation>Untuk kejadian yang dihitung ke dalam kisi: lebar satu sel. Jika lapisan tidak memiliki CRS, satuannya adalah satuan peta. Jika kosong, dipilih lebar bulat yang menempatkan sekitar lima kejadian dalam satu sel.</translation>
</message>
<message>
<source>The shape of the grid's cells. Hexagons are the usual choice, because all six neighbours of a hexagon are equally near.</source>
<translation>Bentuk sel kisi. Segi enam adalah pilihan yang lazim, karena keenam tetangganya sama dekat.</translation>
</message>
<message>
<source>"{field}" was added up over the rows of each place. If it is a measurement, change {setting}.</source>
<translation>"{field}" dijumlahkan atas baris-baris setiap tempat. Jika itu hasil pengukuran, ubah {setting}.</translation>
</message>
<message>
<source>"{field}" was averaged over the rows of each place, as {setting} asks.</source>
<translation>"{field}" dirata-ratakan atas baris-baris setiap tempat, sesuai {setting}.</translation>
</message>
<message>
<source>The rows are areas, not incidents, so each needs a value.</source>
<translation>Baris-barisnya adalah wilayah, bukan kejadian, sehingga masing-masing memerlukan nilai.</translation>
</message>
<message>
<source>With {setting}, the grid must not end at the outermost incidents, as that would show where they are.</source>
<translation>Dengan {setting}, kisi tidak boleh berakhir pada kejadian terluar, karena itu akan menunjukkan letaknya.</translation>
</message>
<message>
<source>{count} incidents were counted into {cells} cells that are {width} across.</source>
<translation>{count} kejadian dihitung ke dalam {cells} sel selebar {width}.</translation>
</message>
<message>
<source>row {row} column {column}</source>
<translation>baris {row} kolom {column}</translation>
</message>
<message>
<source>Cells on the edge were compared by their density, as standardised rates.</source>
<translation>Sel di tepi dibandingkan menurut kepadatannya, sebagai angka terbakukan.</translation>
</message>
<message>
<source>Districts or points with their cases; or a spreadsheet or a layer of incidents.</source>
<translation>Wilayah atau titik beserta kasusnya; atau lembar kerja atau lapisan kejadian.</translation>
</message>
<message>
<source>The number of people at risk.</source>
<translation>Jumlah orang yang berisiko.</translation>
</message>
<message>
<source>Expected cases in place of a population, such as those at national rates. They are used as they are.</source>
<translation>Kasus harapan sebagai pengganti populasi, misalnya menurut angka nasional. Nilainya dipakai apa adanya.</translation>
</message>
<message>
<source>Categories, such as age group and sex, to adjust for. Rows that share a code are one location.</source>
<translation>Kategori, seperti kelompok umur dan jenis kelamin, untuk penyesuaian. Baris dengan kode yang sama adalah satu lokasi.</translation>
</message>
<message>
<source>The false discovery rate: of the places that are marked, about this share at most is marked by chance.</source>
<translation>Laju temuan palsu: dari tempat yang ditandai, paling banyak sekitar bagian ini ditandai karena kebetulan.</translation>
</message>
<message>
<source>Locations analysed</source>
<translation>Lokasi yang dianalisis</translation>
</message>
<message>
<source>Total cases</source>
<translation>Jumlah kasus</translation>
</message>
<message>
<source>First day of the later period</source>
<translation>Hari pertama periode akhir</translation>
</message>
<message>
<source>Such as 2024-01-01. Earlier rows make the earlier period. Without it, the time is cut into two halves.</source>
<translation>Misalnya 2024-01-01. Baris sebelumnya menjadi periode awal. Jika kosong, waktunya dibagi dua sama panjang.</translation>
</message>
<message>
<source>"{field}" has only one date, so there are no two periods to compare.</source>
<translation>"{field}" hanya memiliki satu tanggal, sehingga tidak ada dua periode untuk dibandingkan.</translation>
</message>
<message>
<source>One period is empty: "{field}" runs from {start} to {end}. Set {setting} to a day in between.</source>
<translation>Salah satu periode kosong: "{field}" berkisar dari {start} sampai {end}. Atur {setting} ke hari di antaranya.</translation>
</message>
<message>
<source>The rows stand for whole weeks, months or years ("{field}"), and {setting} cuts one of them in two. Set it to the first day of one.</source>
<translation>Baris-barisnya mewakili minggu, bulan, atau tahun penuh ("{field}"), dan {setting} membelah salah satunya. Atur ke hari pertama salah satunya.</translation>
</message>
<message>
<source>No location has rows in both periods. Rows are one location only if they have the same code and the same position. If they are incidents, give the districts under {setting}.</source>
<translation>Tidak ada lokasi yang memiliki baris pada kedua periode. Baris dianggap satu lokasi hanya jika kode dan posisinya sama. Jika baris itu kejadian, berikan wilayahnya pada {setting}.</translation>
</message>
<message>
<source>The two periods cover different parts of the year, so a change may be only a seasonal one. If the cases have a season, set {first} and {last} so that each period is a whole number of years.</source>
<translation>Kedua periode mencakup bagian tahun yang berbeda, sehingga perubahan mungkin hanya musiman. Jika kasusnya musiman, atur {first} dan {last} agar setiap periode terdiri atas tahun penuh.</translation>
</message>
<message>
<source>One of the two periods has no row for {places}. They are taken to have had no cases then. If they did not report, or their codes changed, their change is not real.</source>
<translation>Salah satu dari kedua periode tidak memiliki baris untuk {places}. Tempat itu dianggap tidak memiliki kasus saat itu. Jika tempat itu tidak melapor, atau kodenya berubah, perubahannya tidak nyata.</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Penghalusan</translation>
</message>
<message>
<source>The rate of a small place is mostly chance. Smoothing moves it towards the rates of other places: much if the place has few cases, and hardly at all if it has many.</source>
<translation>Angka di tempat kecil sebagian besar adalah kebetulan. Penghalusan menggesernya ke arah angka tempat lain: banyak jika kasusnya sedikit, dan hampir tidak sama sekali jika kasusnya banyak.</translation>
</message>
<message>
<source>Towards the neighbours (Besag, York and Mollié)</source>
<translation>Ke arah tetangga (Besag, York, dan Mollié)</translation>
</message>
<message>
<source>Towards the whole map (empirical Bayes)</source>
<translation>Ke arah seluruh peta (Bayes empiris)</translation>
</message>
<message>
<source>Threshold of relative risk</source>
<translation>Ambang risiko relatif</translation>
</message>
<message>
<source>Each place gets the chance that its true risk is above this. 1.5 means 50% more cases than expected.</source>
<translation>Setiap tempat mendapat peluang bahwa risiko sebenarnya berada di atas nilai ini. 1,5 berarti kasus 50% lebih banyak daripada harapan.</translation>
</message>
<message>
<source>Table of a standard population</source>
<translation>Tabel populasi baku</translation>
</message>
<message>
<source>A table with a row for each category that you adjust for. Its fields of categories must have the same names as in the input. Use it to compare rates with those of other reports. Without it, the standard is the whole map's population.</source>
<translation>Satu baris untuk setiap kategori penyesuaian, dalam kolom yang bernama sama dengan kolom masukan. Gunakan untuk membandingkan angka dengan laporan lain. Jika kosong, bakunya adalah populasi seluruh peta.</translation>
</message>
<message>
<source>Population in the standard table</source>
<translation>Populasi dalam tabel baku</translation>
</message>
<message>
<source>The number or the share of people in each category.</source>
<translation>Jumlah atau proporsi orang dalam setiap kategori.</translation>
</message>
<message>
<source>The places towards which a risk is smoothed. Points have no boundaries, so they always use the last option.</source>
<translation>Tempat-tempat yang menjadi arah penghalusan risiko. Titik tidak memiliki batas, sehingga selalu memakai pilihan terakhir.</translation>
</message>
<message>
<source>Rates</source>
<translation>Angka</translation>
</message>
<message>
<source>The locations, each with its rates and their intervals.</source>
<translation>Lokasi, masing-masing dengan angka dan selangnya.</translation>
</message>
<message>
<source>The whole map's rate per 100,000</source>
<translation>Angka seluruh peta per 100.000</translation>
</message>
<message>
<source>p-value for the same risk everywhere</source>
<translation>Nilai-p untuk risiko yang sama di semua tempat</translation>
</message>
<message>
<source>Locations clearly above average</source>
<translation>Lokasi yang jelas di atas rata-rata</translation>
</message>
<message>
<source>Locations clearly below average</source>
<translation>Lokasi yang jelas di bawah rata-rata</translation>
</message>
<message>
<source>Locations with fewer than 20 cases</source>
<translation>Lokasi dengan kurang dari 20 kasus</translation>
</message>
<message>
<source>Gamma shape of the risks; NULL if they vary no more than chance explains</source>
<translation>Parameter bentuk Gamma risiko; NULL jika keragamannya tidak melebihi kebetulan</translation>
</message>
<message>
<source>Spatial variance of the smoothing</source>
<translation>Ragam spasial penghalusan</translation>
</message>
<message>
<source>Independent variance of the smoothing</source>
<translation>Ragam bebas penghalusan</translation>
</message>
<message>
<source>Map rates</source>
<translation>Petakan angka</translation>
</message>
<message>
<source>Gives each place its rate with an interval, adjusted for age if you wish, and a smoothed risk.</source>
<translation>Memberi setiap tempat angkanya beserta selang, disesuaikan terhadap umur jika diinginkan, dan risiko terhaluskan.</translation>
</message>
<message>
<source>You have cases and a population by district, and want to know which places are high or low, one by one. To test whether a group of neighbouring places stands out, use the spatial scan instead.</source>
<translation>Anda memiliki kasus dan populasi per wilayah, dan ingin tahu tempat mana yang tinggi atau rendah, satu per satu. Untuk menguji apakah sekelompok tempat yang bertetangga menonjol, gunakan pemindaian spasial.</translation>
</message>
<message>
<source>The map shows the smoothed risk: 1.5 means 50% more cases than expected. The report says which places are clearly above or below average, and ranks them all. A rate that is based on fewer than 20 cases is marked as unreliable. The layer has further styles, for the rates themselves and for their certainty.</source>
<translation>Peta menunjukkan risiko terhaluskan: 1,5 berarti kasus 50% lebih banyak daripada harapan. Laporan menyebutkan tempat yang jelas di atas atau di bawah rata-rata, dan memeringkat semuanya. Angka yang didasarkan pada kurang dari 20 kasus ditandai tidak andal. Lapisannya memiliki gaya lain, untuk angkanya sendiri dan untuk kepastiannya.</translation>
</message>
<message>
<source>rate, incidence, prevalence, SMR, SIR, age-adjusted, standardised, smoothing, empirical bayes, BYM, disease mapping, funnel plot, choropleth</source>
<translation>angka, insidensi, prevalensi, SMR, SIR, disesuaikan umur, terbakukan, penghalusan, bayes empiris, BYM, pemetaan penyakit, diagram corong, koroplet</translation>
</message>
<message>
<source>Rates need a population or expected counts.</source>
<translation>Angka memerlukan populasi atau cacahan harapan.</translation>
</message>
<message>
<source>A standard population gives the size of each category that you adjust for.</source>
<translation>Populasi baku memberikan ukuran setiap kategori penyesuaian.</translation>
</message>
<message>
<source>"{table}" has no row for these categories: {strata}. It has {others}. Write them alike in both.</source>
<translation>"{table}" tidak memiliki baris untuk kategori ini: {strata}. Yang ada: {others}. Tuliskan dengan cara yang sama di keduanya.</translation>
</message>
<message>
<source>The data lack these categories of "{table}", so the standardised rates leave them out: {strata}.</source>
<translation>Data tidak memiliki kategori berikut dari "{table}", sehingga angka terbakukan tidak menyertakannya: {strata}.</translation>
</message>
<message>
<source>"{layer}": {read} rows read, {used} used.</source>
<translation>"{layer}": {read} baris dibaca, {used} digunakan.</translation>
</message>
<message>
<source>Skipped: {reasons}.</source>
<translation>Dilewati: {reasons}.</translation>
</message>
<message>
<source>In "{field}", spellings that differ only in case, spaces or zeros are taken as one: {pairs}.</source>
<translation>Dalam "{field}", ejaan yang hanya berbeda dalam huruf besar-kecil, spasi, atau angka nol dianggap sama: {pairs}.</translation>
</message>
<message>
<source>Rows of "{table}" were skipped, and {places} of "{layer}" got no row, and so no cases. If the skipped rows are theirs, these zeros are false, and they make other places look like hotspots. Correct the ids.</source>
<translation>Ada baris "{table}" yang dilewati, dan {places} dari "{layer}" tidak mendapat baris, sehingga tanpa kasus. Jika baris yang dilewati itu miliknya, angka nol ini keliru dan membuat tempat lain tampak seperti hotspot. Perbaiki ID-nya.</translation>
</message>
<message>
<source>With a population but no row in "{table}", and so no cases: {places} of "{layer}".</source>
<translation>Memiliki populasi tetapi tidak memiliki baris di "{table}", sehingga tanpa kasus: {places} dari "{layer}".</translation>
</message>
<message>
<source>The analysis has left out {places} of "{layer}", because they have neither cases nor a population.</source>
<translation>Karena tidak memiliki kasus dan populasi, {places} dari "{layer}" tidak disertakan dalam analisis.</translation>
</message>
<message>
<source>no population</source>
<translation>tanpa populasi</translation>
</message>
<message>
<source>"{field}" is more than 1 for {rows}, but without a population each row is one person.</source>
<translation>"{field}" lebih dari 1 untuk {rows}, padahal tanpa populasi setiap baris adalah satu orang.</translation>
</message>
<message>
<source>Each row is one case, so "{field}" must be the same in all rows of a location, but it differs for {rows}. Correct it, or choose the field of cases.</source>
<translation>Setiap baris adalah satu kasus, sehingga "{field}" harus sama di semua baris suatu lokasi, tetapi nilainya berbeda untuk {rows}. Perbaiki, atau pilih kolom kasus.</translation>
</message>
<message>
<source>In "{layer}", nearly every location repeats its "{field}" in all its rows, but it differs between those of {rows}. Correct it there, so that it can be counted once.</source>
<translation>Dalam "{layer}", hampir setiap lokasi mengulang "{field}" yang sama di semua barisnya, tetapi nilainya berbeda di antara baris {rows}. Perbaiki di sana, agar dapat dihitung satu kali.</translation>
</message>
<message>
<source>In "{layer}", the rows of a location repeat the same "{field}", as in a table with a row for each cause. It is counted once, while the cases are added up. This concerns {rows}.</source>
<translation>Dalam "{layer}", baris-baris suatu lokasi mengulang "{field}" yang sama, seperti pada tabel dengan satu baris untuk setiap penyebab. Nilai itu dihitung satu kali, sedangkan kasus dijumlahkan. Ini menyangkut {rows}.</translation>
</message>
<message>
<source>"{layer}" has several rows for the locations of {rows}. Their populations are added up.</source>
<translation>"{layer}" memiliki beberapa baris untuk lokasi pada {rows}. Populasinya dijumlahkan.</translation>
</message>
<message>
<source>Data set</source>
<translation>Kumpulan data</translation>
</message>
<message>
<source>Splits the rows into several data sets, such as diseases, which are scanned together. Each has its own overall rate. A separate table of population may have a field of the same name.</source>
<translation>Membagi baris menjadi beberapa kumpulan data, misalnya penyakit, yang dipindai bersama. Masing-masing memiliki angka keseluruhannya sendiri. Tabel populasi yang terpisah boleh memiliki kolom bernama sama.</translation>
</message>
<message>
<source>With several data sets, look for</source>
<translation>Dengan beberapa kumpulan data, cari</translation>
</message>
<message>
<source>With the second choice, a data set that is low in an area counts against a high cluster there.</source>
<translation>Pada pilihan kedua, kumpulan data yang rendah di suatu wilayah melemahkan klaster tinggi di sana.</translation>
</message>
<message>
<source>A cluster in any of them</source>
<translation>Klaster pada salah satunya</translation>
</message>
<message>
<source>A cluster that they share (adjusts for the data set)</source>
<translation>Klaster bersama (menyesuaikan menurut kumpulan data)</translation>
</message>
<message>
<source>the rows are areas</source>
<translation>baris-barisnya berupa wilayah</translation>
</message>
<message>
<source>every location has one row</source>
<translation>setiap lokasi memiliki satu baris</translation>
</message>
<message>
<source>every location has the same number of rows</source>
<translation>setiap lokasi memiliki jumlah baris yang sama</translation>
</message>
<message>
<source>no location has two rows for one date and category</source>
<translation>tidak ada lokasi dengan dua baris untuk satu tanggal dan kategori</translation>
</message>
<message>
<source>the table has a field of counts</source>
<translation>tabel memiliki kolom cacah</translation>
</message>
<message>
<source>{setting} is not set, so each row was counted as one case. That looks wrong, since {sign}. If the rows are areas or sums, the result means nothing: choose the field that holds the number of cases.</source>
<translation>{setting} tidak diisi, sehingga setiap baris dihitung sebagai satu kasus. Ini tampaknya keliru, karena {sign}. Jika baris-barisnya berupa wilayah atau jumlah, hasilnya tidak bermakna: pilih kolom yang memuat jumlah kasus.</translation>
</message>
<message>
<source>It may be {fields}.</source>
<translation>Mungkin kolom itu {fields}.</translation>
</message>
<message>
<source>"{file}" cannot be read ({reason}). Open it in its own program, and save it as a CSV file.</source>
<translation>"{file}" tidak dapat dibaca ({reason}). Buka dengan program asalnya, lalu simpan sebagai berkas CSV.</translation>
</message>
<message>
<source>"{file}" is an SPSS file. In SPSS, choose File, Save As, and the type Stata or CSV, and use that file. Or run `python -m pip install pyreadstat` (on Windows, in the OSGeo4W Shell), and restart QGIS.</source>
<translation>"{file}" adalah berkas SPSS. Di SPSS, pilih File, Save As, dan jenis Stata atau CSV, lalu gunakan berkas itu. Atau jalankan `python -m pip install pyreadstat` (di Windows, dalam OSGeo4W Shell), lalu mulai ulang QGIS.</translation>
</message>
<message>
<source>In "{layer}", "{field}" matches more than one location of "{other}" for {rows}. Write these ids exactly as they are written there.</source>
<translation>Dalam "{layer}", "{field}" cocok dengan lebih dari satu lokasi "{other}" untuk {rows}. Tulis ID ini persis seperti yang tertulis di sana.</translation>
</message>
<message>
<source>For example, "{id}" could be {names}.</source>
<translation>Misalnya, "{id}" dapat berarti {names}.</translation>
</message>
<message>
<source>In "{layer}", "{field}" matches no location of "{other}" for {rows}.</source>
<translation>Dalam "{layer}", "{field}" tidak cocok dengan lokasi mana pun di "{other}" untuk {rows}.</translation>
</message>
<message>
<source>"{name}" for "{id}"</source>
<translation>"{name}" untuk "{id}"</translation>
</message>
<message>
<source>The nearest names, which were not applied, are {pairs}.</source>
<translation>Nama-nama terdekat, yang tidak diterapkan, adalah {pairs}.</translation>
</message>
<message>
<source>Correct these ids (those of the locations look like {ids})</source>
<translation>Perbaiki ID ini (ID lokasi berbentuk seperti {ids})</translation>
</message>
<message>
<source>These locations have no row, so the rows may be theirs: {ids}.</source>
<translation>Lokasi berikut tidak memiliki baris, jadi baris-baris itu mungkin miliknya: {ids}.</translation>
</message>
<message>
<source>"Tidy a table" lists every row that does not match.</source>
<translation>"Rapikan tabel" mencantumkan setiap baris yang tidak cocok.</translation>
</message>
<message>
<source>matches no location</source>
<translation>tidak cocok dengan lokasi mana pun</translation>
</message>
<message>
<source>Ids that match those of "{layer}" {how}: {count}, such as "{id}" = "{other}".</source>
<translation>ID yang cocok dengan ID "{layer}" {how}: {count}, misalnya "{id}" = "{other}".</translation>
</message>
<message>
<source>"{layer}" has multi-points. Each counts once, at its centroid: to count the parts, split it first.</source>
<translation>"{layer}" berisi multititik. Masing-masing dihitung sekali, pada sentroidnya: untuk menghitung setiap bagiannya, pecah terlebih dahulu.</translation>
</message>
<message>
<source>In no polygon of "{other}": {rows} of "{layer}".</source>
<translation>Tidak berada dalam poligon mana pun di "{other}": {rows} dari "{layer}".</translation>
</message>
<message>
<source>Check their coordinates and the CRS of both layers</source>
<translation>Periksa koordinatnya dan CRS kedua lapisan</translation>
</message>
<message>
<source>in no polygon</source>
<translation>tidak berada dalam poligon mana pun</translation>
</message>
<message>
<source>Most points of "{layer}" are not in the polygon that their "{field}" names. To count each in the polygon that it lies in, clear {setting}.</source>
<translation>Sebagian besar titik "{layer}" tidak berada dalam poligon yang disebutkan oleh "{field}". Untuk menghitung setiap titik pada poligon tempatnya berada, kosongkan {setting}.</translation>
</message>
<message>
<source>In "{layer}", several features have the same "{field}" ({ids}), so rows cannot be matched to one of them. Dissolve the layer by that field, or choose a field that is unique.</source>
<translation>Dalam "{layer}", beberapa fitur memiliki "{field}" yang sama ({ids}), sehingga baris tidak dapat dicocokkan dengan salah satunya. Leburkan (Dissolve) lapisan menurut kolom itu, atau pilih kolom yang nilainya unik.</translation>
</message>
<message>
<source>Links between locations</source>
<translation>Ruas antarlokasi</translation>
</message>
<message>
<source>A table with a row for each road, river or pipe between two locations. Clusters then grow along these links instead of in circles. Each link can be travelled both ways.</source>
<translation>Tabel dengan satu baris untuk setiap jalan, sungai, atau pipa di antara dua lokasi. Klaster kemudian tumbuh mengikuti ruas ini, bukan dalam lingkaran. Setiap ruas dapat dilalui dua arah.</translation>
</message>
<message>
<source>The name or code of a location.</source>
<translation>Nama atau kode lokasi.</translation>
</message>
<message>
<source>One end of a link</source>
<translation>Satu ujung ruas</translation>
</message>
<message>
<source>Other end of a link</source>
<translation>Ujung ruas yang lain</translation>
</message>
<message>
<source>Length or cost of a link</source>
<translation>Panjang atau biaya ruas</translation>
</message>
<message>
<source>For example kilometres, or minutes of travel. Radii are then in this unit, and an end that is no location is a junction. Without it, a link is as long as the straight line between its ends.</source>
<translation>Misalnya kilometer, atau menit perjalanan. Jari-jari kemudian memakai satuan ini, dan ujung yang bukan lokasi dianggap persimpangan. Tanpa ini, panjang ruas adalah garis lurus di antara kedua ujungnya.</translation>
</message>
<message>
<source>The ends of the links are matched to the locations by id.</source>
<translation>Ujung ruas dicocokkan dengan lokasi menurut id.</translation>
</message>
<message>
<source>Along links there are no ellipses. Clear {links}, or set {window} to circles.</source>
<translation>Tidak ada elips di sepanjang ruas. Kosongkan {links}, atau atur {window} ke lingkaran.</translation>
</message>
<message>
<source>In "{layer}", {count} ids match no location of the analysis: {ids}.</source>
<translation>Di "{layer}", {count} id tidak cocok dengan lokasi mana pun dalam analisis: {ids}.</translation>
</message>
<message>
<source>Choose fields whose ids look like {ids}.</source>
<translation>Pilih kolom yang id-nya seperti {ids}.</translation>
</message>
<message>
<source>Correct them or, if they are junctions, set {setting}.</source>
<translation>Perbaiki id tersebut atau, jika itu persimpangan, atur {setting}.</translation>
</message>
<message>
<source>They are taken as junctions, which have no cases.</source>
<translation>Id tersebut dianggap persimpangan, yang tidak memiliki kasus.</translation>
</message>
<message>
<source>Some coordinates cannot be converted from {source} to {target}. Check that each layer has the right CRS.</source>
<translation>Sebagian koordinat tidak dapat dikonversi dari {source} ke {target}. Pastikan setiap lapisan memiliki CRS yang benar.</translation>
</message>
<message>
<source>The locations are not polygons, so their neighbours come from a Delaunay triangulation.</source>
<translation>Lokasi bukan berupa poligon, sehingga tetangganya ditentukan dengan triangulasi Delaunay.</translation>
</message>
<message>
<source>{setting} is not used for Delaunay neighbours.</source>
<translation>{setting} tidak dipakai untuk tetangga Delaunay.</translation>
</message>
<message>
<source>Each location's neighbours were the {count} nearest ones.</source>
<translation>Tetangga setiap lokasi adalah {count} lokasi terdekat.</translation>
</message>
<message>
<source>Neighbours were locations whose centres are at most {distance} apart.</source>
<translation>Tetangga adalah lokasi yang pusatnya berjarak paling jauh {distance}.</translation>
</message>
<message>
<source>Neighbours were those of a Delaunay triangulation.</source>
<translation>Tetangga ditentukan dengan triangulasi Delaunay.</translation>
</message>
<message>
<source>Neighbours were polygons that touch (queen rule).</source>
<translation>Tetangga adalah poligon yang bersentuhan (aturan queen).</translation>
</message>
<message>
<source>Neighbours were polygons that share a length of boundary (rook rule).</source>
<translation>Tetangga adalah poligon yang berbagi ruas batas (aturan rook).</translation>
</message>
<message>
<source>Gaps of up to {width} were bridged.</source>
<translation>Celah hingga {width} dijembatani.</translation>
</message>
<message>
<source>Any island was joined to its nearest neighbour.</source>
<translation>Setiap pulau dihubungkan ke tetangga terdekatnya.</translation>
</message>
<message>
<source>"{layer}" has no rows. Choose another layer, or clear its filter or its selection.</source>
<translation>"{layer}" tidak memiliki baris. Pilih lapisan lain, atau hapus filter atau seleksinya.</translation>
</message>
<message>
<source>"{layer}": the rows above the header are not read.</source>
<translation>"{layer}": baris di atas judul kolom tidak dibaca.</translation>
</message>
<message>
<source>In "{layer}", a row under the header is taken for a part of it, such as units or years: {cells}</source>
<translation>Dalam "{layer}", baris di bawah kepala tabel dianggap bagian darinya, seperti satuan atau tahun: {cells}</translation>
</message>
<message>
<source>QGIS left some lines of the file out of "{layer}", since it cannot read their coordinates: {lines}. If they are data, correct them and load the file again.</source>
<translation>QGIS tidak memuat beberapa baris berkas ke dalam "{layer}", karena koordinatnya tidak terbaca: {lines}. Jika baris itu berisi data, perbaiki lalu muat ulang berkasnya.</translation>
</message>
<message>
<source>"{layer}" ends with remarks, which are left out: {remarks}</source>
<translation>"{layer}" diakhiri dengan catatan, yang tidak disertakan: {remarks}</translation>
</message>
<message>
<source>a remark</source>
<translation>catatan</translation>
</message>
<message>
<source>In "{layer}", the row under the header is taken for units and left out: {cells}</source>
<translation>Dalam "{layer}", baris di bawah judul kolom dianggap berisi satuan dan tidak disertakan: {cells}</translation>
</message>
<message>
<source>units</source>
<translation>satuan</translation>
</message>
<message>
<source>"{layer}": rows that repeat the header are not read.</source>
<translation>"{layer}": baris yang mengulang judul kolom tidak dibaca.</translation>
</message>
<message>
<source>repeats the header</source>
<translation>mengulang kepala tabel</translation>
</message>
<message>
<source>"{layer}": the headings above the regencies and the cities are not read as data.</source>
<translation>"{layer}": judul di atas kabupaten dan kota tidak dibaca sebagai data.</translation>
</message>
<message>
<source>In "{layer}", empty cells are taken as merged with the one above them, in {fields}.</source>
<translation>Dalam "{layer}", sel kosong dianggap tergabung dengan sel di atasnya, pada {fields}.</translation>
</message>
<message>
<source>In "{layer}", a row is called a total, but is not the sum of other rows, and so is kept as data: {rows}. If it is a total, delete it or filter it out.</source>
<translation>Dalam "{layer}", ada baris yang disebut total tetapi bukan jumlah baris lain, sehingga tetap dipakai sebagai data: {rows}. Jika memang total, hapus atau saring baris itu.</translation>
</message>
<message>
<source>The rows of "{layer}" add up to more than its own total, so some must be subtotals of others. They cannot be told apart, and are counted again. Delete them, or filter them out.</source>
<translation>Jumlah baris-baris "{layer}" melebihi totalnya sendiri, jadi sebagian pasti subtotal dari yang lain. Baris itu tidak dapat dibedakan, dan terhitung lagi. Hapus atau saring baris itu.</translation>
</message>
<message>
<source>In "{layer}", a row that is the total of others is left out: {rows}.</source>
<translation>Dalam "{layer}", baris yang merupakan total dari baris lain tidak disertakan: {rows}.</translation>
</message>
<message>
<source>a total</source>
<translation>total</translation>
</message>
<message>
<source>row {id}</source>
<translation>baris {id}</translation>
</message>
<message>
<source>its location is left out</source>
<translation>lokasinya tidak disertakan</translation>
</message>
<message>
<source>The analysis has left out {places} of "{layer}", because they have no row in "{table}".</source>
<translation>Karena tidak memiliki baris dalam "{table}", {places} dari "{layer}" tidak disertakan dalam analisis.</translation>
</message>
<message>
<source>no row of data</source>
<translation>tidak ada baris data</translation>
</message>
<message>
<source>"{table}" has more than one row for {places}. Sum or filter it to one row for each location.</source>
<translation>"{table}" memiliki lebih dari satu baris untuk {places}. Jumlahkan atau saring menjadi satu baris untuk setiap lokasi.</translation>
</message>
<message>
<source>{rows} have the same "{field}" as a feature elsewhere. They are taken as separate locations.</source>
<translation>{rows} memiliki "{field}" yang sama dengan fitur di tempat lain. Semuanya dianggap sebagai lokasi terpisah.</translation>
</message>
<message>
<source>{count} rows were matched to {places} locations of "{layer}" by their ids.</source>
<translation>{count} baris dicocokkan dengan {places} lokasi "{layer}" berdasarkan ID-nya.</translation>
</message>
<message>
<source>The X and Y fields are not used, since the rows are matched to locations by their ids.</source>
<translation>Kolom X dan Y tidak digunakan, karena baris dicocokkan dengan lokasi berdasarkan ID-nya.</translation>
</message>
<message>
<source>These layers can be matched only by id, since they are not points and polygons.</source>
<translation>Lapisan-lapisan ini hanya dapat dicocokkan berdasarkan ID, karena bukan pasangan titik dan poligon.</translation>
</message>
<message>
<source>{count} rows were matched to {places} locations of "{layer}" by lying in their polygons.</source>
<translation>{count} baris dicocokkan dengan {places} lokasi "{layer}" berdasarkan letaknya di dalam poligon.</translation>
</message>
<message>
<source>The skipped rows may belong to {places} of "{layer}", which have no row. So that they do not count as having no cases, they are left out too.</source>
<translation>Baris yang dilewati mungkin milik {places} dari "{layer}", yang tidak memiliki baris. Agar tidak dianggap tanpa kasus, lokasi itu juga tidak disertakan.</translation>
</message>
<message>
<source>its row may be among the skipped</source>
<translation>barisnya mungkin termasuk yang dilewati</translation>
</message>
<message>
<source>In "{layer}" there is no geometry or coordinate for {rows}.</source>
<translation>Dalam "{layer}" tidak ada geometri atau koordinat untuk {rows}.</translation>
</message>
<message>
<source>Give them a location</source>
<translation>Lengkapi lokasinya</translation>
</message>
<message>
<source>no location</source>
<translation>tidak ada lokasi</translation>
</message>
<message>
<source>In "{layer}" the coordinates of {rows} are (0, 0), far from the rest, as when geocoding fails.</source>
<translation>Dalam "{layer}", koordinat {rows} adalah (0, 0), jauh dari yang lain, seperti yang terjadi jika geocoding gagal.</translation>
</message>
<message>
<source>at (0, 0)</source>
<translation>di (0, 0)</translation>
</message>
<message>
<source>"{layer}" has no geometry.</source>
<translation>"{layer}" tidak memiliki geometri.</translation>
</message>
<message>
<source>Choose a layer of points or polygons. For a table, first run Create Points Layer from Table.</source>
<translation>Pilih lapisan titik atau poligon. Untuk tabel, jalankan dahulu Buat Lapisan Titik dari Tabel (Create Points Layer from Table).</translation>
</message>
<message>
<source>"{layer}" has no CRS, so it is measured in its own units.</source>
<translation>"{layer}" tidak memiliki CRS, sehingga diukur dalam satuannya sendiri.</translation>
</message>
<message>
<source>"{layer}" has no CRS, so it is measured in its own units, in a plane. If its coordinates are longitudes and latitudes, assign it a geographic CRS such as EPSG:4326.</source>
<translation>"{layer}" tidak memiliki CRS, sehingga diukur dalam satuannya sendiri, pada bidang datar. Jika koordinatnya berupa bujur dan lintang, tetapkan CRS geografis seperti EPSG:4326.</translation>
</message>
<message>
<source>Longitude and latitude seem to be swapped: X must be the longitude.</source>
<translation>Bujur dan lintang tampaknya tertukar: X harus berupa bujur.</translation>
</message>
<message>
<source>If they are metres or feet, assign the CRS that they really have (Assign Projection).</source>
<translation>Jika satuannya meter atau kaki, tetapkan CRS yang sebenarnya (Assign Projection).</translation>
</message>
<message>
<source>The CRS of "{layer}" is {crs}, but the coordinates of {rows} are impossible in it, such as {xy}.</source>
<translation>CRS "{layer}" adalah {crs}, tetapi koordinat {rows} tidak mungkin ada dalam CRS itu, misalnya {xy}.</translation>
</message>
<message>
<source>The CRS of "{layer}" is {crs}, but its coordinates look like degrees. Check its CRS.</source>
<translation>CRS "{layer}" adalah {crs}, tetapi koordinatnya tampak seperti derajat. Periksa CRS-nya.</translation>
</message>
<message>
<source>"{layer}" lies outside the area of its CRS, {crs}. Check whether X and Y are swapped.</source>
<translation>"{layer}" berada di luar cakupan CRS-nya, {crs}. Periksa apakah X dan Y tertukar.</translation>
</message>
<message>
<source>"{layer}" lies far outside the area of its CRS, {crs}, so distances may be wrong. Check its CRS.</source>
<translation>"{layer}" berada jauh di luar cakupan CRS-nya, {crs}, sehingga jarak mungkin keliru. Periksa CRS-nya.</translation>
</message>
<message>
<source>"{field}" holds the figures of one period, and not dates. For a table that has a column for each period, first run "Tidy a table", which turns those columns into rows.</source>
<translation>"{field}" memuat angka satu periode, bukan tanggal. Untuk tabel dengan satu kolom per periode, jalankan dahulu "Rapikan tabel", yang mengubah kolom-kolom itu menjadi baris.</translation>
</message>
<message>
<source>If the year, the month and the day are separate fields, join them with "Tidy a table".</source>
<translation>Jika tahun, bulan, dan hari ada di kolom terpisah, gabungkan dengan "Rapikan tabel".</translation>
</message>
<message>
<source>{layer} (selected features)</source>
<translation>{layer} (fitur terpilih)</translation>
</message>
<message>
<source>In "{file}", the row that begins "{start}" has more cells than the header. Put quotation marks around text and numbers that hold the separator "{separator}".</source>
<translation>Dalam "{file}", baris yang diawali "{start}" memiliki lebih banyak sel daripada baris judul kolom. Apit teks dan angka yang mengandung pemisah "{separator}" dengan tanda petik.</translation>
</message>
<message>
<source>"{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
<translation>"{layer}" tidak memiliki kolom "{field}". Pilih salah satu kolomnya: {fields}.</translation>
</message>
<message>
<source>"{value}" cannot be opened for {parameter}. Check that it exists and is a vector layer or a table.</source>
<translation>"{value}" tidak dapat dibuka untuk {parameter}. Pastikan sumber itu ada dan berupa lapisan vektor atau tabel.</translation>
</message>
<message>
<source>The file "{name}" is empty. Export it again.</source>
<translation>Berkas "{name}" kosong. Ekspor ulang berkas itu.</translation>
</message>
<message>
<source>Cases: {read} in the input, {used} used.</source>
<translation>Kasus: {read} dalam masukan, {used} dipakai.</translation>
</message>
<message>
<source>There are cases but no population at risk ("{field}" is 0 or absent) for {rows}.</source>
<translation>Ada kasus tetapi tidak ada populasi berisiko ("{field}" bernilai 0 atau tidak ada) untuk {rows}.</translation>
</message>
<message>
<source>The categories concerned: {strata}.</source>
<translation>Kategori yang bersangkutan: {strata}.</translation>
</message>
<message>
<source>Correct the population, or merge those locations with their neighbours</source>
<translation>Perbaiki populasinya, atau gabungkan lokasi tersebut dengan tetangganya</translation>
</message>
<message>
<source>cases but no population</source>
<translation>ada kasus tetapi tanpa populasi</translation>
</message>
<message>
<source>Some dates have no row for {places}. They are taken to have had no cases then.</source>
<translation>Beberapa tanggal tidak memiliki baris untuk {places}. Lokasi itu dianggap tanpa kasus pada tanggal tersebut.</translation>
</message>
<message>
<source>"{field}" is missing for {rows}.</source>
<translation>"{field}" tidak terisi untuk {rows}.</translation>
</message>
<message>
<source>It is read as zero there.</source>
<translation>Nilainya dibaca sebagai nol di sana.</translation>
</message>
<message>
<source>no value of "{field}"</source>
<translation>tidak ada nilai "{field}"</translation>
</message>
<message>
<source>Fill in the values</source>
<translation>Lengkapi nilainya</translation>
</message>
<message>
<source>{remedy}, or set {setting} to skip them.</source>
<translation>{remedy}, atau atur {setting} untuk melewatinya.</translation>
</message>
<message>
<source>They are skipped.</source>
<translation>Semuanya dilewati.</translation>
</message>
<message>
<source>It is skipped.</source>
<translation>Fitur itu dilewati.</translation>
</message>
<message>
<source>The study period is {start} to {end}, in {count} periods.</source>
<translation>Periode studi adalah {start} sampai {end}, dalam {count} periode.</translation>
</message>
<message>
<source>If the month is in a field of its own, make the dates with "Tidy a table" first.</source>
<translation>Jika bulan ada di kolom tersendiri, buat dahulu tanggalnya dengan "Rapikan tabel".</translation>
</message>
<message>
<source>Cases outside the study period, {start} to {end}, are left out: {count}, in {rows}.</source>
<translation>Kasus di luar periode studi, {start} sampai {end}, tidak disertakan: {count}, pada {rows}.</translation>
</message>
<message>
<source>outside the study period</source>
<translation>di luar periode studi</translation>
</message>
<message>
<source>"{field}" gives only the week, month or year for {rows}, which the study period cuts in two. Set {first} and {last} to the first and the last day of whole ones.</source>
<translation>"{field}" hanya memberikan minggu, bulan, atau tahun untuk {rows}, yang terpotong oleh periode studi. Isi {first} dan {last} dengan hari pertama dan terakhir dari satuan yang utuh.</translation>
</message>
<message>
<source>No row is in the study period: "{field}" runs from {start} to {end}. Correct {first} or {last}.</source>
<translation>Tidak ada baris dalam periode studi: "{field}" berkisar dari {start} sampai {end}. Perbaiki {first} atau {last}.</translation>
</message>
<message>
<source>The cases are from {cases}, but the population ("{field}") is for {population}. The rates are right only if the population changed little in between. If you can, give the population for the years of the cases.</source>
<translation>Kasus berasal dari {cases}, tetapi populasi ("{field}") untuk {population}. Laju hanya benar jika populasi sedikit berubah di antaranya. Jika bisa, berikan populasi untuk tahun-tahun kasus.</translation>
</message>
<message>
<source>The population is added up over {count} years ({years}), so it is in person-years.</source>
<translation>Populasi dijumlahkan selama {count} tahun ({years}), sehingga satuannya orang-tahun.</translation>
</message>
<message>
<source>Explain counts (global regression)</source>
<translation>Jelaskan cacah (regresi global)</translation>
</message>
<message>
<source>Finds which factors go with one count, or with two related counts, and whether a local model is needed.</source>
<translation>Mencari faktor yang berkaitan dengan satu cacah, atau dua cacah yang berhubungan, dan menilai apakah model lokal diperlukan.</translation>
</message>
<message>
<source>You have a count for each district, such as cases, and factors that may explain it. Run this before a geographically weighted model. Give the population to explain rates. A table without geometry works too, but then there is no test for a spatial pattern.</source>
<translation>Anda memiliki cacah untuk setiap wilayah, misalnya kasus, serta faktor yang mungkin menjelaskannya. Jalankan ini sebelum model berbobot geografis. Berikan populasi untuk menjelaskan angka kejadian. Tabel tanpa geometri juga dapat digunakan, tetapi pola spasialnya tidak diuji.</translation>
</message>
<message>
<source>A rate ratio of 1.05 means a count 5% higher for each unit of the predictor: an association, not proof of a cause. If the report warns of overdispersion, use the robust p-values or the negative binomial distribution. On the map, red places have more than the model expects and blue ones fewer.</source>
<translation>Rasio angka kejadian 1.05 berarti cacah 5% lebih tinggi untuk setiap satuan prediktor: ini keterkaitan, bukan bukti sebab-akibat. Jika laporan memperingatkan adanya overdispersi, gunakan nilai-p robust atau distribusi binomial negatif. Pada peta, tempat berwarna merah memiliki cacah lebih banyak daripada yang diharapkan model, dan yang biru lebih sedikit.</translation>
</message>
<message>
<source>regression, poisson, negative binomial, bivariate, glm, count, rate ratio, overdispersion, moran, vif</source>
<translation>regresi, binomial negatif, bivariat, cacah, rasio angka kejadian, overdispersi, regression, poisson, negative binomial, bivariate, glm, count, rate ratio, overdispersion, moran, vif</translation>
</message>
<message>
<source>There is no geometry or coordinate for {rows}, so Moran's I is not computed.</source>
<translation>Tidak ada geometri atau koordinat untuk {rows}, sehingga indeks Moran tidak dihitung.</translation>
</message>
<message>
<source>A regression needs something to explain the count.</source>
<translation>Regresi memerlukan sesuatu untuk menjelaskan cacah.</translation>
</message>
<message>
<source>"{field}" is given both as {first} and as {second}. Take it out of one of them.</source>
<translation>"{field}" diberikan sebagai {first} sekaligus sebagai {second}. Hapus dari salah satunya.</translation>
</message>
<message>
<source>"{field}" is zero</source>
<translation>"{field}" bernilai nol</translation>
</message>
<message>
<source>"{field}" is zero for {rows}, where the count is not.</source>
<translation>"{field}" bernilai nol untuk {rows}, padahal cacahnya tidak nol.</translation>
</message>
<message>
<source>Correct the values</source>
<translation>Perbaiki nilainya</translation>
</message>
<message>
<source>"{field}" and the count are both zero for {rows}, which says nothing and is left out.</source>
<translation>"{field}" dan cacah sama-sama nol untuk {rows}, sehingga tidak memberi informasi dan tidak disertakan.</translation>
</message>
<message>
<source>"{field}" differs between the rows of {places}, so the model uses its mean at each location.</source>
<translation>"{field}" berbeda antarbaris pada {places}, sehingga model memakai rata-ratanya di setiap lokasi.</translation>
</message>
<message>
<source>The rows were weighted by their population.</source>
<translation>Baris-baris diboboti menurut populasinya.</translation>
</message>
<message>
<source>"{field}" differs between the rows of {places}, but a categorical predictor must have one value for each location. If it divides the people, as age groups do, choose it as {setting} instead.</source>
<translation>"{field}" berbeda antarbaris pada {places}, padahal prediktor kategorik harus memiliki satu nilai untuk setiap lokasi. Jika isinya membagi penduduk, seperti kelompok umur, pilihlah sebagai {setting}.</translation>
</message>
<message>
<source>A level of "{field}" has so few cases that its coefficient would give their number away. Merge it with another level, or lower {setting}.</source>
<translation>Salah satu taraf "{field}" memiliki begitu sedikit kasus sehingga koefisiennya akan mengungkap jumlahnya. Gabungkan dengan taraf lain, atau turunkan {setting}.</translation>
</message>
<message>
<source>The counts in the rows of each location were added up.</source>
<translation>Cacah pada baris-baris setiap lokasi dijumlahkan.</translation>
</message>
<message>
<source>Each colour is a group of places with the same significant predictors; the layer's other styles map each coefficient. First read the report's test against the global model: if it is not significant, the differences on the map may be chance. Neighbouring places share most of their data, so the edges between groups are approximate.</source>
<translation>Setiap warna adalah kelompok tempat dengan prediktor signifikan yang sama; gaya lain pada lapisan ini memetakan setiap koefisien. Baca dahulu uji terhadap model global dalam laporan: jika tidak signifikan, perbedaan pada peta mungkin hanya kebetulan. Tempat yang bertetangga menggunakan data yang sebagian besar sama, sehingga batas antarkelompok hanyalah perkiraan.</translation>
</message>
<message>
<source>{theta} belongs to the negative binomial model. Choose that as {family}, or leave theta empty.</source>
<translation>{theta} hanya berlaku untuk model binomial negatif. Pilih model itu sebagai {family}, atau kosongkan theta.</translation>
</message>
<message>
<source>Map what matters where, for one count (GWPR)</source>
<translation>Petakan apa yang berperan di mana, untuk satu cacah (GWPR)</translation>
</message>
<message>
<source>Fits a Poisson or negative binomial regression around every location, to show which factors go with a count where.</source>
<translation>Mengepaskan regresi Poisson atau binomial negatif di sekitar setiap lokasi, untuk menunjukkan faktor mana yang berkaitan dengan suatu cacah dan di mana.</translation>
</message>
<message>
<source>You have a count and some predictors for at least a few dozen districts, and suspect that the predictors matter more in some parts of the map than in others. Run the global regression first: its report says whether a local model is needed.</source>
<translation>Anda memiliki satu cacah dan beberapa prediktor untuk sedikitnya beberapa puluh wilayah, dan menduga prediktor lebih berperan di bagian peta tertentu daripada di bagian lain. Jalankan regresi global terlebih dahulu: laporannya menyatakan apakah model lokal diperlukan.</translation>
</message>
<message>
<source>gwr, gwpr, gwnbr, geographically weighted, poisson, negative binomial, regression, local, count, bandwidth</source>
<translation>gwr, gwpr, gwnbr, terboboti geografis, poisson, binomial negatif, regresi, lokal, cacah, lebar pita</translation>
</message>
<message>
<source>Map what matters where, for two counts (GWBPR)</source>
<translation>Petakan apa yang berperan di mana, untuk dua cacah (GWBPR)</translation>
</message>
<message>
<source>Fits a bivariate Poisson or negative binomial regression around every location, for two counts that rise and fall together.</source>
<translation>Mengepaskan regresi Poisson atau binomial negatif bivariat di sekitar setiap lokasi, untuk dua cacah yang naik dan turun bersama.</translation>
</message>
<message>
<source>You have two positively related counts for each district, such as two forms of a disease, and want to know which factors go with each of them where. Neither count may be a part of the other. Run the global regression with both counts first: its report says whether a local model is needed.</source>
<translation>Anda memiliki dua cacah yang berhubungan positif untuk setiap wilayah, misalnya dua bentuk suatu penyakit, dan ingin mengetahui faktor apa yang berkaitan dengan masing-masing dan di mana. Cacah yang satu tidak boleh merupakan bagian dari yang lain. Jalankan regresi global dengan kedua cacah terlebih dahulu: laporannya menyatakan apakah model lokal diperlukan.</translation>
</message>
<message>
<source>gwr, gwbpr, geographically weighted, bivariate, poisson, negative binomial, regression, local, two counts</source>
<translation>gwr, gwbpr, terboboti geografis, bivariat, poisson, binomial negatif, regresi, lokal, dua cacah</translation>
</message>
<message>
<source>Fitted counts</source>
<translation>Cacah dugaan</translation>
</message>
<message>
<source>The input, with the fitted counts and the residuals.</source>
<translation>Masukan, beserta cacah dugaan dan sisaan.</translation>
</message>
<message>
<source>Global coefficients</source>
<translation>Koefisien global</translation>
</message>
<message>
<source>One row for each term and response of the global model.</source>
<translation>Satu baris untuk setiap suku dan respons model global.</translation>
</message>
<message>
<source>Bandwidths tried</source>
<translation>Lebar pita yang dicoba</translation>
</message>
<message>
<source>The curve of the bandwidth search; empty if the bandwidth was given.</source>
<translation>Kurva pencarian lebar pita; kosong jika lebar pita sudah ditentukan.</translation>
</message>
<message>
<source>Local coefficients</source>
<translation>Koefisien lokal</translation>
</message>
<message>
<source>The locations, each with its own model.</source>
<translation>Lokasi, masing-masing dengan modelnya sendiri.</translation>
</message>
<message>
<source>Deviance (for two responses, -2 log-likelihood)</source>
<translation>Devians (untuk dua respons, -2 log-likelihood)</translation>
</message>
<message>
<source>Log-likelihood without predictors</source>
<translation>Log-likelihood tanpa prediktor</translation>
</message>
<message>
<source>Likelihood ratio against no predictors</source>
<translation>Rasio likelihood terhadap model tanpa prediktor</translation>
</message>
<message>
<source>p-value of the likelihood ratio</source>
<translation>Nilai-p rasio likelihood</translation>
</message>
<message>
<source>Negative binomial theta</source>
<translation>Theta binomial negatif</translation>
</message>
<message>
<source>Covariance λ0, per unit of exposure</source>
<translation>Kovarians λ0, per satuan paparan</translation>
</message>
<message>
<source>Correlation of the responses</source>
<translation>Korelasi antarrespons</translation>
</message>
<message>
<source>p-value of Moran's I of the counts</source>
<translation>Nilai-p indeks Moran untuk cacah</translation>
</message>
<message>
<source>p-value of Moran's I of the residuals</source>
<translation>Nilai-p indeks Moran untuk sisaan</translation>
</message>
<message>
<source>Breusch-Pagan statistic</source>
<translation>Statistik Breusch-Pagan</translation>
</message>
<message>
<source>p-value of Breusch-Pagan</source>
<translation>Nilai-p Breusch-Pagan</translation>
</message>
<message>
<source>Effective number of parameters</source>
<translation>Jumlah parameter efektif</translation>
</message>
<message>
<source>AICc</source>
<translation>AICc</translation>
</message>
<message>
<source>Leave-one-out squared error</source>
<translation>Galat kuadrat leave-one-out</translation>
</message>
<message>
<source>Log-likelihood of the global model</source>
<translation>Log-likelihood model global</translation>
</message>
<message>
<source>AICc of the global model</source>
<translation>AICc model global</translation>
</message>
<message>
<source>p-value of the local model against the global one</source>
<translation>Nilai-p model lokal terhadap model global</translation>
</message>
<message>
<source>Local fits that failed</source>
<translation>Pencocokan lokal yang gagal</translation>
</message>
<message>
<source>Significance level of the local tests</source>
<translation>Taraf signifikansi uji lokal</translation>
</message>
<message>
<source>Deviance (for two responses or the negative binomial, -2 log-likelihood)</source>
<translation>Devians (untuk dua respons atau binomial negatif, -2 log-likelihood)</translation>
</message>
<message>
<source>Count to explain</source>
<translation>Cacah yang akan dijelaskan</translation>
</message>
<message>
<source>The field with the number of cases or events in each place. It must hold whole numbers, not rates.</source>
<translation>Kolom berisi jumlah kasus atau kejadian di setiap tempat. Isinya harus bilangan bulat, bukan angka kejadian.</translation>
</message>
<message>
<source>Second count to explain</source>
<translation>Cacah kedua yang akan dijelaskan</translation>
</message>
<message>
<source>A second count that rises and falls with the first, such as another form of the same disease. It must not be a part of the first count. The two are fitted together, and the results call them response 1 and response 2.</source>
<translation>Cacah kedua yang naik dan turun bersama cacah pertama, misalnya bentuk lain dari penyakit yang sama. Cacah ini tidak boleh menjadi bagian dari cacah pertama. Keduanya dicocokkan bersama, dan dalam hasil disebut respons 1 dan respons 2.</translation>
</message>
<message>
<source>Population or expected count</source>
<translation>Populasi atau cacah harapan</translation>
</message>
<message>
<source>Give this to explain rates instead of counts. Without it, a predictor can seem to matter only because it goes with the size of a place. Give the number itself, not its logarithm.</source>
<translation>Isi ini untuk menjelaskan angka kejadian, bukan cacah. Tanpanya, sebuah prediktor dapat tampak berpengaruh hanya karena berkaitan dengan besarnya suatu tempat. Berikan angkanya sendiri, bukan logaritmanya.</translation>
</message>
<message>
<source>Distribution</source>
<translation>Distribusi</translation>
</message>
<message>
<source>Real counts often vary more than the Poisson distribution allows, which is called overdispersion. The report then warns you, and the negative binomial is the better choice.</source>
<translation>Cacah nyata sering lebih beragam daripada yang diizinkan distribusi Poisson; ini disebut overdispersi. Laporan akan memperingatkan Anda, dan binomial negatif menjadi pilihan yang lebih baik.</translation>
</message>
<message>
<source>A count with the mean m has the variance m + m² / theta, so a smaller theta means more variation. Leave it empty to estimate one theta for the whole map.</source>
<translation>Cacah dengan rata-rata m memiliki varians m + m² / theta, sehingga theta yang lebih kecil berarti keragaman yang lebih besar. Kosongkan untuk menduga satu theta bagi seluruh peta.</translation>
</message>
<message>
<source>With two Poisson counts, the predictors explain</source>
<translation>Dengan dua cacah Poisson, prediktor menjelaskan</translation>
</message>
<message>
<source>The Poisson model takes each of the two counts as the sum of a part that both share and a part of its own. Choose whether the coefficients describe the count's own part or the whole count.</source>
<translation>Model Poisson memandang masing-masing dari kedua cacah sebagai jumlah bagian bersama dan bagiannya sendiri. Pilih apakah koefisien menggambarkan bagiannya sendiri atau seluruh cacah.</translation>
</message>
<message>
<source>Each count's own part (component link)</source>
<translation>Bagian tersendiri setiap cacah (penghubung komponen)</translation>
</message>
<message>
<source>Each whole mean (marginal link)</source>
<translation>Seluruh rata-rata setiap cacah (penghubung marginal)</translation>
</message>
<message>
<source>Predictors in the layer of locations</source>
<translation>Prediktor di lapisan lokasi</translation>
</message>
<message>
<source>Numeric fields of the separate layer of locations that may explain the count, such as census shares.</source>
<translation>Kolom numerik pada lapisan lokasi terpisah yang mungkin menjelaskan cacah, misalnya proporsi dari sensus.</translation>
</message>
<message>
<source>Categories such as age group and sex. The rows of each location are added up, and its count is compared with the count that its people would have at the whole map's rate in each category.</source>
<translation>Kategori seperti kelompok umur dan jenis kelamin. Baris-baris setiap lokasi dijumlahkan, dan cacahnya dibandingkan dengan cacah yang akan dialami penduduknya pada angka kejadian seluruh peta di setiap kategori.</translation>
</message>
<message>
<source>How far each local fit reaches: a number of neighbours that includes the location itself, or metres if the bandwidth is not adaptive. Leave it empty to search for the best one.</source>
<translation>Seberapa jauh jangkauan setiap pengepasan lokal: jumlah tetangga termasuk lokasi itu sendiri, atau meter jika lebar pita tidak adaptif. Kosongkan untuk mencari yang terbaik.</translation>
</message>
<message>
<source>Narrowest bandwidth to search</source>
<translation>Lebar pita tersempit dalam pencarian</translation>
</message>
<message>
<source>If this is empty, the search goes down to about four neighbours for each coefficient.</source>
<translation>Jika kosong, pencarian turun sampai sekitar empat tetangga untuk setiap koefisien.</translation>
</message>
<message>
<source>Widest bandwidth to search</source>
<translation>Lebar pita terlebar dalam pencarian</translation>
</message>
<message>
<source>If this is empty, the search goes up to the whole map. With many thousands of locations, a limit saves most of the time.</source>
<translation>Jika kosong, pencarian naik sampai seluruh peta. Dengan ribuan lokasi, sebuah batas menghemat sebagian besar waktu.</translation>
</message>
<message>
<source>Choose the bandwidth by</source>
<translation>Pilih lebar pita berdasarkan</translation>
</message>
<message>
<source>AICc weighs the closeness of the fit against the number of parameters. It chooses too narrow a bandwidth if the counts vary more than the distribution allows. The other two predict each row from the rest, which is safer then.</source>
<translation>AICc menimbang ketepatan model terhadap jumlah parameter. AICc memilih lebar pita yang terlalu sempit jika cacah lebih beragam daripada yang diizinkan distribusinya. Dua lainnya memprediksi setiap baris dari baris lain, dan lebih aman dalam keadaan itu.</translation>
</message>
<message>
<source>Leave-one-out log-likelihood</source>
<translation>Log-likelihood dengan menyisihkan satu baris (leave-one-out)</translation>
</message>
<message>
<source>Standard errors</source>
<translation>Galat baku</translation>
</message>
<message>
<source>Robust errors stay right when the counts vary more than the distribution allows, as real counts often do. Model-based errors are then too small. The bootstrap fits many resamples of the rows, and is slow.</source>
<translation>Galat robust tetap benar ketika cacah lebih beragam daripada yang diizinkan distribusinya, seperti yang sering terjadi pada cacah nyata. Galat berbasis model menjadi terlalu kecil dalam keadaan itu. Bootstrap mengepaskan banyak sampel ulang, dan lambat.</translation>
</message>
<message>
<source>Robust to overdispersion</source>
<translation>Robust terhadap overdispersi</translation>
</message>
<message>
<source>Model-based</source>
<translation>Berbasis model</translation>
</message>
<message>
<source>Bootstrap</source>
<translation>Bootstrap</translation>
</message>
<message>
<source>Bootstrap samples</source>
<translation>Sampel bootstrap</translation>
</message>
<message>
<source>How many resamples of the rows give the bootstrap standard errors.</source>
<translation>Banyaknya sampel ulang baris yang menghasilkan galat baku bootstrap.</translation>
</message>
<message>
<source>Adjust for the many local tests</source>
<translation>Sesuaikan terhadap banyaknya uji lokal</translation>
</message>
<message>
<source>Lowers the significance level, so that testing at every location does not itself produce findings.</source>
<translation>Menurunkan taraf signifikansi, agar pengujian di setiap lokasi tidak dengan sendirinya menghasilkan temuan.</translation>
</message>
<message>
<source>How many times the rows are shuffled among the locations, to test whether the local model is better than the global one. Enter 0 to skip the test.</source>
<translation>Berapa kali baris diacak di antara lokasi, untuk menguji apakah model lokal lebih baik daripada model global. Isi 0 untuk melewati uji ini.</translation>
</message>
<message>
<source>When to use it.</source>
<translation>Kapan digunakan.</translation>
</message>
<message>
<source>How to read the result.</source>
<translation>Cara membaca hasil.</translation>
</message>
<message>
<source>The computer ran out of memory. Close other programs, or reduce the data or the settings.</source>
<translation>Komputer kehabisan memori. Tutup program lain, atau kurangi data atau nilai pengaturan.</translation>
</message>
<message>
<source>Coordinates need both of their fields.</source>
<translation>Kedua kolom koordinat harus diisi.</translation>
</message>
<message>
<source>Set {parameter}.</source>
<translation>Tentukan {parameter}.</translation>
</message>
<message>
<source>"{value}" is not a valid value for {parameter}. {help}</source>
<translation>"{value}" bukan nilai yang sah untuk {parameter}. {help}</translation>
</message>
<message>
<source>{field} is a field of a layer that is not chosen.</source>
<translation>{field} adalah kolom dari lapisan yang belum dipilih.</translation>
</message>
<message>
<source>Shape of windows</source>
<translation>Bentuk jendela</translation>
</message>
<message>
<source>The shapes that are averaged. The cluster itself can have any shape. Circles alone take far less time, which matters with several thousand locations, but they follow a long cluster less well.</source>
<translation>Bentuk-bentuk yang dirata-ratakan. Klasternya sendiri dapat berbentuk apa pun. Lingkaran saja jauh lebih cepat, yang penting jika ada beberapa ribu lokasi, tetapi kurang baik mengikuti klaster yang memanjang.</translation>
</message>
<message>
<source>The outline of each reported cluster, the most likely first.</source>
<translation>Garis batas setiap klaster yang dilaporkan, mulai dari yang paling mungkin.</translation>
</message>
<message>
<source>Test statistic T of the most likely cluster</source>
<translation>Statistik uji T klaster yang paling mungkin</translation>
</message>
<message>
<source>Find hotspots and their uncertain edges</source>
<translation>Temukan hotspot dan tepinya yang tidak pasti</translation>
</message>
<message>
<source>Finds the areas in which a rate stands out, tests whether that could be chance, and shows how sure their edges are.</source>
<translation>Menemukan area dengan angka yang menonjol, menguji apakah itu mungkin kebetulan, dan menunjukkan seberapa pasti tepinya.</translation>
</message>
<message>
<source>You have districts or points with cases and a population, or with cases and controls, and do not know what shape a hotspot has. Try this scan first: it detects a hotspot as often as the spatial scan does, and usually outlines it better. With more than about a thousand locations it becomes slow, and the spatial scan is the quicker choice. If the cases are in a spreadsheet or a layer of incidents, give the districts as the separate layer of locations.</source>
<translation>Anda memiliki wilayah atau titik dengan kasus dan populasi, atau dengan kasus dan kontrol, dan tidak tahu bentuk hotspotnya. Cobalah pemindaian ini lebih dahulu: ia mendeteksi hotspot sesering pemindaian spasial, dan biasanya menggambarkan batasnya dengan lebih baik. Dengan lebih dari sekitar seribu lokasi ia menjadi lambat, dan pemindaian spasial adalah pilihan yang lebih cepat. Jika kasus ada dalam lembar kerja atau lapisan kejadian, berikan wilayahnya sebagai lapisan lokasi terpisah.</translation>
</message>
<message>
<source>An outline marks a cluster that is unlikely to be chance. Many areas fit the data almost equally well, so each place is shaded by its support: the share of the evidence that comes from the areas which include it. The dark core is the firmest part of a cluster, and the pale fringe is doubtful. Support is not a probability, and it does not say that a place's own rate is high. The p-value already allows for having looked everywhere.</source>
<translation>Garis batas menandai klaster yang kecil kemungkinannya kebetulan. Banyak area hampir sama cocoknya dengan data, sehingga setiap tempat diwarnai menurut dukungannya: bagian bukti yang berasal dari area yang mencakupnya. Inti yang gelap adalah bagian klaster yang paling pasti, dan pinggiran yang pucat masih meragukan. Dukungan bukan peluang, dan tidak menyatakan bahwa angka tempat itu sendiri tinggi. Nilai-p sudah memperhitungkan bahwa semua tempat telah diperiksa.</translation>
</message>
<message>
<source>hotspot, cluster, uncertainty, edge, core, fringe, support, average, likelihood, disease, crime, ellipse</source>
<translation>hotspot, klaster, ketidakpastian, tepi, inti, pinggiran, dukungan, rata-rata, likelihood, penyakit, kejahatan, elips</translation>
</message>
<message>
<source>Alerts</source>
<translation>Sinyal waspada</translation>
</message>
<message>
<source>Only the significant clusters. The layer is empty when nothing stands out.</source>
<translation>Hanya klaster yang signifikan, sehingga kosong jika tidak ada yang menonjol.</translation>
</message>
<message>
<source>Periods</source>
<translation>Periode</translation>
</message>
<message>
<source>Cases outside the study period</source>
<translation>Kasus di luar periode studi</translation>
</message>
<message>
<source>Recurrence interval of the most likely cluster (days)</source>
<translation>Interval perulangan klaster yang paling mungkin (hari)</translation>
</message>
<message>
<source>The date of each row. If you set it, a space-time scan is exported, and otherwise a spatial scan.</source>
<translation>Tanggal setiap baris. Jika diisi, yang diekspor adalah pemindaian ruang-waktu; jika tidak, pemindaian spasial.</translation>
</message>
<message>
<source>Folder for the files</source>
<translation>Folder untuk berkas</translation>
</message>
<message>
<source>The file analysis.prm and its data files are written here. Older files of the same names are replaced.</source>
<translation>Berkas analysis.prm dan berkas datanya ditulis di sini. Berkas lama yang bernama sama akan diganti.</translation>
</message>
<message>
<source>SaTScan parameter file</source>
<translation>Berkas parameter SaTScan</translation>
</message>
<message>
<source>Export a scan to SaTScan</source>
<translation>Ekspor pemindaian ke SaTScan</translation>
</message>
<message>
<source>Writes a scan's data and settings as the files that SaTScan runs.</source>
<translation>Menulis data dan pengaturan suatu pemindaian sebagai berkas yang dapat dijalankan SaTScan.</translation>
</message>
<message>
<source>A reviewer wants to check your clusters in SaTScan, or you need one of its other models. Give the same data and settings as for the spatial scan or, with a date, for the space-time scan.</source>
<translation>Seorang penelaah ingin memeriksa klaster Anda di SaTScan, atau Anda memerlukan salah satu modelnya yang lain. Berikan data dan pengaturan yang sama seperti untuk pemindaian spasial atau, dengan tanggal, untuk pemindaian ruang-waktu.</translation>
</message>
<message>
<source>Open analysis.prm in SaTScan and run it: the clusters are the same, and the p-values differ as between any two random seeds. The files hold every location's coordinates and counts, so share them as you would the data.</source>
<translation>Buka analysis.prm di SaTScan lalu jalankan: klasternya sama, dan nilai-p berbeda sebagaimana antara dua benih acak mana pun. Berkasnya memuat koordinat dan cacah setiap lokasi, jadi bagikan dengan kehati-hatian yang sama seperti datanya.</translation>
</message>
<message>
<source>satscan, prm, export, parameter file, cas, pop, geo, kulldorff, review</source>
<translation>ekspor, berkas parameter, telaah, satscan, prm, export, parameter file, cas, pop, geo, kulldorff, review</translation>
</message>
<message>
<source>Open {file} in SaTScan to run this analysis.</source>
<translation>Buka {file} di SaTScan untuk menjalankan analisis ini.</translation>
</message>
<message>
<source>The files are in the format of SaTScan 10.3. Projected coordinates are in metres.</source>
<translation>Berkas memakai format SaTScan 10.3. Koordinat terproyeksi dinyatakan dalam meter.</translation>
</message>
<message>
<source>Files</source>
<translation>Berkas</translation>
</message>
<message>
<source>File</source>
<translation>Berkas</translation>
</message>
<message>
<source>Bytes</source>
<translation>Bita</translation>
</message>
<message>
<source>The .prm file. Data files that are not where it says are looked for beside it.</source>
<translation>Berkas .prm. Berkas data yang tidak ada di tempat yang disebutkannya akan dicari di folder yang sama dengannya.</translation>
</message>
<message>
<source>SaTScan parameter files (*.prm *.PRM);;All files (*)</source>
<translation>Berkas parameter SaTScan (*.prm *.PRM);;Semua berkas (*)</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>CRS koordinat</translation>
</message>
<message>
<source>Places Cartesian coordinates on the map; it changes no result. Latitudes and longitudes are WGS 84.</source>
<translation>Menempatkan koordinat Kartesius pada peta; tidak mengubah hasil apa pun. Lintang dan bujur memakai WGS 84.</translation>
</message>
<message>
<source>If it is empty, the parameter file's own setting is used.</source>
<translation>Jika kosong, pengaturan dari berkas parameter yang digunakan.</translation>
</message>
<message>
<source>SaTScan has no such setting. It changes only the p-values. The second option needs the Poisson model. The third needs a space-time analysis with the Poisson or the permutation model.</source>
<translation>SaTScan tidak memiliki pengaturan ini. Pengaturan ini hanya mengubah nilai-p. Pilihan kedua memerlukan model Poisson. Pilihan ketiga memerlukan analisis ruang-waktu dengan model Poisson atau model permutasi.</translation>
</message>
<message>
<source>Run a SaTScan parameter file</source>
<translation>Jalankan berkas parameter SaTScan</translation>
</message>
<message>
<source>Runs the analysis that a SaTScan parameter file describes, from its own data files.</source>
<translation>Menjalankan analisis yang diuraikan dalam berkas parameter SaTScan, dari berkas datanya sendiri.</translation>
</message>
<message>
<source>You have a .prm file from any version of SaTScan, for a purely spatial or a space-time analysis. SaTScan itself is not needed, and its files are not changed.</source>
<translation>Anda memiliki berkas .prm dari SaTScan versi apa pun, untuk analisis spasial murni atau ruang-waktu. SaTScan sendiri tidak diperlukan, dan berkasnya tidak diubah.</translation>
</message>
<message>
<source>The clusters are those that SaTScan reports. Their p-values differ a little, because the random numbers differ. If the file uses a setting that this plugin lacks, you get a warning. If that setting would change the clusters, the run stops.</source>
<translation>Klasternya sama dengan yang dilaporkan SaTScan. Nilai-p-nya sedikit berbeda, karena bilangan acaknya berbeda. Jika berkas memakai pengaturan yang tidak dimiliki plugin ini, Anda mendapat peringatan. Jika pengaturan itu akan mengubah klaster, proses dihentikan.</translation>
</message>
<message>
<source>satscan, prm, import, parameter file, cas, pop, geo, kulldorff, cluster</source>
<translation>impor, berkas parameter, klaster, satscan, prm, import, parameter file, cas, pop, geo, kulldorff, cluster</translation>
</message>
<message>
<source>Read from the files of {file}: {places} locations and {cases} cases.</source>
<translation>Dibaca dari berkas-berkas milik {file}: {places} lokasi dan {cases} kasus.</translation>
</message>
<message>
<source>The analysis in this file cannot use {setting} as it is set. Clear it.</source>
<translation>Analisis dalam berkas ini tidak dapat memakai {setting} dengan nilai tersebut. Kosongkan pengaturan itu.</translation>
</message>
<message>
<source>The file has latitudes and longitudes, so {setting} is not used.</source>
<translation>Berkas ini memuat lintang dan bujur, sehingga {setting} tidak dipakai.</translation>
</message>
<message>
<source>Hotspot map</source>
<translation>Peta hotspot</translation>
</message>
<message>
<source>The locations, each with its cluster.</source>
<translation>Lokasi, masing-masing dengan klasternya.</translation>
</message>
<message>
<source>The circle or ellipse of each reported cluster, the most likely first. A location whose centre is inside counts with all its cases, so use the outlines to see the area that was counted.</source>
<translation>Lingkaran atau elips setiap klaster yang dilaporkan, mulai dari yang paling mungkin. Lokasi yang pusatnya berada di dalam dihitung dengan semua kasusnya, jadi gunakan garis tepi untuk melihat daerah yang dihitung.</translation>
</message>
<message>
<source>For each reported cluster, the area whose cases were counted: its polygons, or the hull of its points.</source>
<translation>Untuk setiap klaster yang dilaporkan, area yang kasusnya dihitung: poligon-poligonnya, atau selubung cembung titik-titiknya.</translation>
</message>
<message>
<source>Cluster outlines</source>
<translation>Garis tepi klaster</translation>
</message>
<message>
<source>Categories or data sets of the clusters</source>
<translation>Kategori atau kumpulan data dalam klaster</translation>
</message>
<message>
<source>A table with a row for each reported cluster and each category or data set, if there are several.</source>
<translation>Tabel dengan satu baris untuk setiap klaster yang dilaporkan dan setiap kategori atau kumpulan data, jika ada beberapa.</translation>
</message>
<message>
<source>Log likelihood ratio of the most likely cluster</source>
<translation>Log rasio likelihood klaster yang paling mungkin</translation>
</message>
<message>
<source>p-value of the most likely cluster</source>
<translation>Nilai-p klaster yang paling mungkin</translation>
</message>
<message>
<source>Significant clusters</source>
<translation>Klaster signifikan</translation>
</message>
<message>
<source>Significant clusters that are not listed</source>
<translation>Klaster signifikan yang tidak dicantumkan</translation>
</message>
<message>
<source>p-value of the most likely cluster, whatever the limits on reporting</source>
<translation>Nilai-p klaster yang paling mungkin, tanpa memandang batas pelaporan</translation>
</message>
<message>
<source>Dispersion (1 under the Poisson model)</source>
<translation>Dispersi (1 menurut model Poisson)</translation>
</message>
<message>
<source>p-value of the dispersion</source>
<translation>Nilai-p dispersi</translation>
</message>
<message>
<source>Dispersion apart from the significant clusters</source>
<translation>Dispersi di luar klaster signifikan</translation>
</message>
<message>
<source>The probability model. For cases with a population or with expected counts, keep Poisson.</source>
<translation>Model peluang. Untuk kasus dengan populasi atau dengan cacah harapan, tetap gunakan Poisson.</translation>
</message>
<message>
<source>Look for</source>
<translation>Cari</translation>
</message>
<message>
<source>Whether to look for places with more cases than expected, with fewer, or both.</source>
<translation>Apakah yang dicari adalah tempat dengan kasus lebih banyak dari harapan, lebih sedikit, atau keduanya.</translation>
</message>
<message>
<source>High rates (hotspots)</source>
<translation>Angka tinggi (hotspot)</translation>
</message>
<message>
<source>Low rates (cold spots)</source>
<translation>Angka rendah (coldspot)</translation>
</message>
<message>
<source>Largest cluster (% of the population)</source>
<translation>Klaster terbesar (% populasi)</translation>
</message>
<message>
<source>No cluster may hold more than this share of the population. Choose it before you see a result, because trying several sizes makes the p-values too small.</source>
<translation>Tidak ada klaster yang boleh memuat lebih dari bagian populasi ini. Pilih sebelum Anda melihat hasil, karena mencoba beberapa ukuran membuat nilai-p terlalu kecil.</translation>
</message>
<message>
<source>Report only clusters up to (% of the population)</source>
<translation>Laporkan hanya klaster hingga (% populasi)</translation>
</message>
<message>
<source>Shows smaller clusters, while the p-values still allow for all the larger ones that were tried.</source>
<translation>Menampilkan klaster yang lebih kecil, sementara nilai-p tetap memperhitungkan semua klaster lebih besar yang telah dicoba.</translation>
</message>
<message>
<source>Fewest cases in a hotspot</source>
<translation>Jumlah kasus minimum dalam hotspot</translation>
</message>
<message>
<source>A high cluster has at least this many cases.</source>
<translation>Klaster tinggi memiliki kasus sedikitnya sebanyak ini.</translation>
</message>
<message>
<source>Most clusters reported</source>
<translation>Jumlah maksimum klaster yang dilaporkan</translation>
</message>
<message>
<source>Only this number of the strongest clusters is reported. With 0, every significant cluster is reported.</source>
<translation>Hanya klaster terkuat sebanyak ini yang dilaporkan. Dengan 0, setiap klaster yang signifikan dilaporkan.</translation>
</message>
<message>
<source>Least relative risk of a hotspot</source>
<translation>Risiko relatif terkecil suatu hotspot</translation>
</message>
<message>
<source>With large counts, even a rate that is 5% higher is significant. With 1.5, only areas whose rate is at least 50% higher count as clusters. Choose it before you see a result.</source>
<translation>Dengan jumlah yang besar, angka yang hanya 5% lebih tinggi pun signifikan. Dengan 1,5, hanya wilayah yang angkanya paling sedikit 50% lebih tinggi yang dianggap klaster. Pilih sebelum Anda melihat hasil.</translation>
</message>
<message>
<source>Greatest relative risk of a cold spot</source>
<translation>Risiko relatif terbesar suatu coldspot</translation>
</message>
<message>
<source>With 0.5, only areas with at most half the rate of the rest count as low clusters.</source>
<translation>Dengan 0,5, hanya wilayah yang angkanya paling banyak separuh angka wilayah lain yang dianggap klaster rendah.</translation>
</message>
<message>
<source>Report only clusters up to a radius of (metres)</source>
<translation>Laporkan hanya klaster hingga jari-jari (meter)</translation>
</message>
<message>
<source>Find the cores of large clusters (Gini clusters)</source>
<translation>Cari inti klaster besar (klaster Gini)</translation>
</message>
<message>
<source>Tries 15 limits on the size of the reported clusters, and keeps the one that best separates high rates from low ones. For the Poisson and Bernoulli models.</source>
<translation>Mencoba 15 batas ukuran klaster yang dilaporkan, dan memakai batas yang paling baik memisahkan angka tinggi dari angka rendah. Untuk model Poisson dan Bernoulli.</translation>
</message>
<message>
<source>Take out each cluster and scan again (iterative scan)</source>
<translation>Keluarkan setiap klaster lalu pindai lagi (pemindaian iteratif)</translation>
</message>
<message>
<source>A strong cluster can hide weaker ones. This takes it out of the data and scans the rest, until a cluster is not significant. Each round takes as long as a scan.</source>
<translation>Klaster yang kuat dapat menyembunyikan klaster yang lebih lemah. Pilihan ini mengeluarkannya dari data dan memindai sisanya, sampai ada klaster yang tidak signifikan. Setiap putaran selama satu pemindaian.</translation>
</message>
<message>
<source>Largest radius (metres)</source>
<translation>Radius terbesar (meter)</translation>
</message>
<message>
<source>No cluster may have a larger radius. For an ellipse, the radius is half of its shorter axis. If the layer has no CRS, the radius is in map units.</source>
<translation>Tidak ada klaster yang boleh berjari-jari lebih besar. Untuk elips, jari-jarinya adalah separuh sumbu pendeknya. Jika lapisan tidak memiliki CRS, jari-jarinya dalam satuan peta.</translation>
</message>
<message>
<source>Shape of clusters</source>
<translation>Bentuk klaster</translation>
</message>
<message>
<source>Ellipses also find long clusters, and take much longer.</source>
<translation>Elips juga menemukan klaster memanjang, dan memerlukan waktu jauh lebih lama.</translation>
</message>
<message>
<source>Circles</source>
<translation>Lingkaran</translation>
</message>
<message>
<source>Circles and ellipses</source>
<translation>Lingkaran dan elips</translation>
</message>
<message>
<source>Penalty on long ellipses</source>
<translation>Penalti untuk elips memanjang</translation>
</message>
<message>
<source>Long, thin ellipses often fit best just by chance, so their score is lowered. 0 is no penalty, 0.5 is a medium one and 1 is a strong one.</source>
<translation>Elips yang panjang dan tipis sering paling cocok hanya karena kebetulan, sehingga skornya diturunkan. 0 berarti tanpa penalti, 0,5 penalti sedang, dan 1 penalti kuat.</translation>
</message>
<message>
<source>Secondary clusters</source>
<translation>Klaster sekunder</translation>
</message>
<message>
<source>How far a reported cluster may overlap a stronger one.</source>
<translation>Sejauh mana klaster yang dilaporkan boleh tumpang tindih dengan klaster yang lebih kuat.</translation>
</message>
<message>
<source>Share no location with a stronger cluster</source>
<translation>Tidak berbagi lokasi dengan klaster yang lebih kuat</translation>
</message>
<message>
<source>Have no centre in a stronger cluster</source>
<translation>Tidak berpusat di dalam klaster yang lebih kuat</translation>
</message>
<message>
<source>Have no centre in a stronger cluster, and hold no centre of one</source>
<translation>Tidak berpusat di klaster yang lebih kuat, dan tidak memuat pusatnya</translation>
</message>
<message>
<source>Hold no centre of a stronger cluster</source>
<translation>Tidak memuat pusat klaster yang lebih kuat</translation>
</message>
<message>
<source>May overlap, unless two hold each other's centres</source>
<translation>Boleh tumpang tindih, kecuali jika keduanya saling memuat pusat</translation>
</message>
<message>
<source>May overlap freely: the best cluster at every centre</source>
<translation>Bebas tumpang tindih: klaster terbaik di setiap pusat</translation>
</message>
<message>
<source>The limit on the risk applied to observed divided by expected cases.</source>
<translation>Batas risiko berlaku untuk kasus teramati dibagi kasus harapan.</translation>
</message>
<message>
<source>{setting} cannot protect the counts of an iterative scan or of several data sets, since one of their figures gives away another. Set it to 0, or make a plain scan of each data set.</source>
<translation>{setting} tidak dapat melindungi jumlah pada pemindaian iteratif atau pada beberapa kumpulan data, karena satu angkanya membocorkan angka lain. Atur ke 0, atau lakukan pemindaian biasa untuk setiap kumpulan data.</translation>
</message>
<message>
<source>To call the places by name, set {setting}.</source>
<translation>Untuk menyebut tempat dengan namanya, isi {setting}.</translation>
</message>
<message>
<source>Person-years</source>
<translation>Orang-tahun</translation>
</message>
<message>
<source>The area of the data</source>
<translation>Cakupan area data</translation>
</message>
<message>
<source>Find outbreaks (space-time scan)</source>
<translation>Temukan wabah (pemindaian ruang-waktu)</translation>
</message>
<message>
<source>Finds where and when cases were more, or fewer, than expected, and tests whether that is chance.</source>
<translation>Menemukan di mana dan kapan kasus lebih banyak, atau lebih sedikit, daripada yang diharapkan, dan menguji apakah itu kebetulan.</translation>
</message>
<message>
<source>You have cases or incidents with dates, either one in each row or counted by place and date. With a population, keep the Poisson model. With cases only, choose the permutation model, which compares each place with its own past. To watch for outbreaks as they begin, look only for clusters that are still going on (a prospective scan).</source>
<translation>Anda memiliki kasus atau kejadian bertanggal, satu per baris atau dicacah menurut tempat dan tanggal. Jika ada populasi, tetap gunakan model Poisson. Jika hanya ada kasus, pilih model permutasi, yang membandingkan setiap tempat dengan masa lalunya sendiri. Untuk memantau wabah sejak awal kemunculannya, jadikan pemindaian prospektif.</translation>
</message>
<message>
<source>Each cluster is an area for a span of time; QGIS's temporal controller shows it for just that time. The p-value allows for having looked at every place and time. A recurrence of 1,000 days means that chance alone would raise such an alarm once in 1,000 days. The report plots each cluster's cases over time.</source>
<translation>Setiap klaster adalah suatu wilayah selama suatu rentang waktu; pengontrol temporal QGIS menampilkannya hanya pada waktu itu. Nilai-p memperhitungkan bahwa setiap tempat dan waktu telah diperiksa. Perulangan 1000 hari berarti kebetulan semata akan memicu alarm seperti itu sekali dalam 1000 hari. Laporan menampilkan grafik kasus setiap klaster dari waktu ke waktu.</translation>
</message>
<message>
<source>outbreak, space-time, surveillance, prospective, permutation, satscan, kulldorff, cluster, crime, date</source>
<translation>wabah, KLB, ruang-waktu, surveilans, prospektif, permutasi, klaster, kejahatan, tanggal, outbreak, space-time, surveillance, prospective, permutation, satscan, kulldorff, cluster, crime, date</translation>
</message>
<message>
<source>Find hotspots (spatial scan)</source>
<translation>Temukan hotspot (pemindaian spasial)</translation>
</message>
<message>
<source>Finds the circles or ellipses in which a rate stands out, and tests whether that could be chance.</source>
<translation>Menemukan lingkaran atau elips yang angka kejadiannya menonjol, dan menguji apakah itu mungkin kebetulan.</translation>
</message>
<message>
<source>You have districts or points with cases and a population, cases and controls, cases in categories, survival times or a measurement, and want to know where the rate is unusually high or low. If the cases are in a spreadsheet or a layer of incidents, give the districts as the separate layer of locations. This scan is quick, and agrees with SaTScan. For counts at up to about a thousand locations, "Find hotspots and their uncertain edges" usually gives a better outline.</source>
<translation>Anda memiliki wilayah atau titik dengan kasus dan populasi, kasus dan kontrol, kasus dalam kategori, waktu ketahanan hidup, atau hasil pengukuran, dan ingin mengetahui di mana angkanya luar biasa tinggi atau rendah. Jika kasus ada dalam lembar kerja atau lapisan kejadian, berikan wilayahnya sebagai lapisan lokasi terpisah. Pemindaian ini cepat, dan hasilnya sesuai dengan SaTScan. Untuk data cacah hingga sekitar seribu lokasi, "Temukan hotspot dan tepinya yang tidak pasti" biasanya memberi garis batas yang lebih baik.</translation>
</message>
<message>
<source>An outline marks a cluster that is unlikely to be chance. The places in it are shaded by their own cases divided by their expected cases, and hatched places outside it are clearly high by themselves. A relative risk of 1.5 means a rate 50% higher inside than outside. The p-value already allows for having looked everywhere. A cluster's edge is approximate: not every place inside has a high rate.</source>
<translation>Garis tepi menandai klaster yang kemungkinan besar bukan kebetulan. Tempat di dalamnya diwarnai menurut kasusnya sendiri dibagi kasus harapannya, dan tempat berarsir di luarnya jelas tinggi secara tersendiri. Risiko relatif 1,5 berarti angka kejadian di dalam 50% lebih tinggi daripada di luar. Nilai-p sudah memperhitungkan pencarian di semua tempat. Tepi klaster hanyalah perkiraan: tidak semua tempat di dalamnya berangka tinggi.</translation>
</message>
<message>
<source>hotspot, cluster, satscan, kulldorff, disease, crime, outbreak, poisson, bernoulli, circle, ellipse, ordinal, multinomial, survival, gini, network</source>
<translation>hotspot, klaster, satscan, kulldorff, penyakit, kejahatan, wabah, poisson, bernoulli, lingkaran, elips, ordinal, multinomial, kesintasan, gini, jaringan</translation>
</message>
<message>
<source>Overdispersion means that counts vary by more than chance. The second option allows for lasting differences between places, which matter only in the Poisson model. The third also allows for batches: several cases at one place and time, such as a household or a late report.</source>
<translation>Overdispersi berarti cacah bervariasi melebihi kebetulan. Pilihan kedua memperhitungkan perbedaan menetap antartempat, yang hanya berpengaruh dalam model Poisson. Pilihan ketiga juga memperhitungkan kasus yang datang bergerombol: beberapa kasus di satu tempat dan waktu, seperti satu rumah tangga atau laporan yang terlambat.</translation>
</message>
<message>
<source>Cases come in batches, by place and period</source>
<translation>Kasus datang bergerombol, menurut tempat dan periode</translation>
</message>
<message>
<source>Adjust for a trend</source>
<translation>Sesuaikan terhadap tren</translation>
</message>
<message>
<source>Removes a smooth rise or fall of the rate on the whole map. The trend is fitted to the data. It needs the Poisson model.</source>
<translation>Menghilangkan kenaikan atau penurunan laju yang mulus di seluruh peta. Tren dicocokkan pada data. Ini memerlukan model Poisson.</translation>
</message>
<message>
<source>The same percentage every year (log-linear)</source>
<translation>Persentase yang sama setiap tahun (log-linear)</translation>
</message>
<message>
<source>A curve that may turn once (log-quadratic)</source>
<translation>Kurva yang dapat berbalik satu kali (log-kuadratik)</translation>
</message>
<message>
<source>Known trend (% a year)</source>
<translation>Tren yang diketahui (% per tahun)</translation>
</message>
<message>
<source>A yearly change of the rate that you know from other data, in place of a fitted trend. A fall is negative. It needs the Poisson model.</source>
<translation>Perubahan laju per tahun yang Anda ketahui dari data lain, sebagai pengganti tren yang dicocokkan. Penurunan bernilai negatif. Ini memerlukan model Poisson.</translation>
</message>
<message>
<source>Adjust for each location's own rate</source>
<translation>Sesuaikan terhadap laju setiap lokasi</translation>
</message>
<message>
<source>Compares each location with its own average, so that a place that is always high is not a cluster. It needs the Poisson model.</source>
<translation>Membandingkan setiap lokasi dengan rata-ratanya sendiri, sehingga tempat yang selalu tinggi bukan klaster. Ini memerlukan model Poisson.</translation>
</message>
<message>
<source>{percent} is a log-linear trend, and {setting} asks for a curve. Clear one of them.</source>
<translation>{percent} adalah tren log-linear, sedangkan {setting} meminta kurva. Kosongkan salah satunya.</translation>
</message>
<message>
<source>A scan in space and time needs the date of each row. If the table has a column for each period, or the date in several fields, first run "Tidy a table".</source>
<translation>Pemindaian ruang-waktu memerlukan tanggal setiap baris. Jika tabel memiliki satu kolom per periode, atau tanggalnya terbagi dalam beberapa kolom, jalankan dahulu "Rapikan tabel".</translation>
</message>
<message>
<source>{setting} is not used for this kind of data.</source>
<translation>{setting} tidak dipakai untuk jenis data ini.</translation>
</message>
<message>
<source>"{model}" cannot be scanned in space alone. Set {setting} to one of: {others}.</source>
<translation>"{model}" tidak dapat dipindai dalam ruang saja. Isi {setting} dengan salah satu dari: {others}.</translation>
</message>
<message>
<source>"{model}" cannot be scanned in space and time. Set {setting} to one of: {others}.</source>
<translation>"{model}" tidak dapat dipindai dalam ruang dan waktu. Isi {setting} dengan salah satu dari: {others}.</translation>
</message>
<message>
<source>SaTScan has no model for "{model}". Set {setting} to one of: {others}.</source>
<translation>SaTScan tidak memiliki model untuk "{model}". Isi {setting} dengan salah satu dari: {others}.</translation>
</message>
<message>
<source>Not available here: {model}</source>
<translation>Tidak tersedia di sini: {model}</translation>
</message>
<message>
<source>Kind of data</source>
<translation>Jenis data</translation>
</message>
<message>
<source>{setting} is for the Poisson model only. Clear it, or choose that model.</source>
<translation>{setting} hanya untuk model Poisson. Kosongkan, atau pilih model tersebut.</translation>
</message>
<message>
<source>In the Bernoulli model the controls have dates too, so they must be in the input's own rows. Clear {setting}, or choose the Poisson model.</source>
<translation>Dalam model Bernoulli, kontrol juga memiliki tanggal, sehingga harus berada dalam baris masukan itu sendiri. Kosongkan {setting}, atau pilih model Poisson.</translation>
</message>
<message>
<source>The Bernoulli model needs to tell the cases from the controls.</source>
<translation>Model Bernoulli perlu membedakan kasus dari kontrol.</translation>
</message>
<message>
<source>Cases and controls (Bernoulli)</source>
<translation>Kasus dan kontrol (Bernoulli)</translation>
</message>
<message>
<source>Category (ordinal and multinomial)</source>
<translation>Kategori (ordinal dan multinomial)</translation>
</message>
<message>
<source>The category of each row's cases. For the ordinal model, each must begin with a number that gives its order, as in "1 mild" and "2 severe".</source>
<translation>Kategori kasus pada setiap baris. Untuk model ordinal, setiap kategori harus diawali angka yang menunjukkan urutannya, seperti "1 ringan" dan "2 berat".</translation>
</message>
<message>
<source>{where} had {observed} {cases} of the category "{category}" where {expected} were expected</source>
<translation>{where} memiliki {observed} {cases} berkategori "{category}", sedangkan harapannya {expected}</translation>
</message>
<message>
<source>The ordinal and multinomial models need a category for each row.</source>
<translation>Model ordinal dan multinomial memerlukan kategori untuk setiap baris.</translation>
</message>
<message>
<source>The order of the categories in "{field}" is not clear: {categories}. Begin each with a number of its own, as in "1 mild" and "2 severe". If they have no order, choose the multinomial model.</source>
<translation>Urutan kategori di "{field}" tidak jelas: {categories}. Awali masing-masing dengan angkanya sendiri, seperti "1 ringan" dan "2 berat". Jika tidak berurutan, pilih model multinomial.</translation>
</message>
<message>
<source>The categories, from low to high: {categories}.</source>
<translation>Kategori, dari rendah ke tinggi: {categories}.</translation>
</message>
<message>
<source>Cases in ordered categories, such as stages (ordinal)</source>
<translation>Kasus dalam kategori berurutan, misalnya stadium (ordinal)</translation>
</message>
<message>
<source>the ordinal model (Jung and others, 2007)</source>
<translation>model ordinal (Jung dkk., 2007)</translation>
</message>
<message>
<source>the cases</source>
<translation>seluruh kasus</translation>
</message>
<message>
<source>high categories</source>
<translation>kategori tinggi</translation>
</message>
<message>
<source>low categories</source>
<translation>kategori rendah</translation>
</message>
<message>
<source>high or low categories</source>
<translation>kategori tinggi atau rendah</translation>
</message>
<message>
<source>All cases</source>
<translation>Semua kasus</translation>
</message>
<message>
<source>Cases in categories without an order, such as strains (multinomial)</source>
<translation>Kasus dalam kategori tak berurutan, misalnya galur (multinomial)</translation>
</message>
<message>
<source>the multinomial model (Jung and others, 2010)</source>
<translation>model multinomial (Jung dkk., 2010)</translation>
</message>
<message>
<source>an unusual mix of categories</source>
<translation>campuran kategori yang tidak biasa</translation>
</message>
<message>
<source>In the data set "{name}": {caution}</source>
<translation>Dalam kumpulan data "{name}": {caution}</translation>
</message>
<message>
<source>The data sets have the same population. One that has no row for a location has no cases there.</source>
<translation>Semua kumpulan data memiliki populasi yang sama. Kumpulan data yang tidak memiliki baris untuk suatu lokasi tidak memiliki kasus di sana.</translation>
</message>
<message>
<source>Value (Gamma, normal and exponential)</source>
<translation>Nilai (Gamma, normal, dan eksponensial)</translation>
</message>
<message>
<source>For the Gamma model, each location's total, which must be above 0. For the normal model, the measurement. For the exponential model, the time until the event or until the observation ended; a high cluster then has many events, and so short times.</source>
<translation>Untuk model Gamma, total setiap lokasi, yang harus di atas 0. Untuk model normal, hasil pengukuran. Untuk model eksponensial, waktu hingga kejadian atau hingga pengamatan berakhir; klaster tinggi berarti banyak kejadian, sehingga waktunya singkat.</translation>
</message>
<message>
<source>Censored (exponential)</source>
<translation>Tersensor (eksponensial)</translation>
</message>
<message>
<source>1 if the event had not happened by that time, and 0 if it happened then. Without it, no time is censored.</source>
<translation>1 jika kejadian belum terjadi hingga waktu itu, dan 0 jika terjadi pada waktu itu. Tanpa ini, tidak ada waktu yang tersensor.</translation>
</message>
<message>
<source>The exponential model needs a survival time for each row.</source>
<translation>Model eksponensial memerlukan waktu sintas untuk setiap baris.</translation>
</message>
<message>
<source>Survival times (exponential)</source>
<translation>Waktu sintas (eksponensial)</translation>
</message>
<message>
<source>the exponential model (Huang and others, 2007)</source>
<translation>model eksponensial (Huang dkk., 2007)</translation>
</message>
<message>
<source>the people</source>
<translation>seluruh orang</translation>
</message>
<message>
<source>{where} had {observed} events where {expected} were expected from the time that its people were followed</source>
<translation>{where} memiliki {observed} kejadian, sedangkan harapannya {expected} menurut lama pengamatan orang-orangnya</translation>
</message>
<message>
<source>short survival</source>
<translation>waktu sintas yang singkat</translation>
</message>
<message>
<source>long survival</source>
<translation>waktu sintas yang panjang</translation>
</message>
<message>
<source>short or long survival</source>
<translation>waktu sintas yang singkat atau panjang</translation>
</message>
<message>
<source>The Gamma model needs each cell's size, and points have no area.</source>
<translation>Model Gamma memerlukan ukuran setiap sel, sedangkan titik tidak memiliki luas.</translation>
</message>
<message>
<source>Positive totals, such as rainfall or cost (Gamma)</source>
<translation>Total positif, seperti curah hujan atau biaya (Gamma)</translation>
</message>
<message>
<source>the Gamma model (Patil and Taillie, 2004)</source>
<translation>model Gamma (Patil dan Taillie, 2004)</translation>
</message>
<message>
<source>the total size</source>
<translation>ukuran total</translation>
</message>
<message>
<source>{where} had {mean_in} per unit of size, against {mean_out} elsewhere</source>
<translation>{where} memiliki {mean_in} per satuan ukuran, dibandingkan {mean_out} di tempat lain</translation>
</message>
<message>
<source>Total per unit of size</source>
<translation>Total per satuan ukuran</translation>
</message>
<message>
<source>The Gamma and normal models need a value for each row.</source>
<translation>Model Gamma dan model normal memerlukan nilai untuk setiap baris.</translation>
</message>
<message>
<source>Measurements, such as weights or scores (normal)</source>
<translation>Pengukuran, seperti berat atau skor (normal)</translation>
</message>
<message>
<source>the observations</source>
<translation>seluruh amatan</translation>
</message>
<message>
<source>{where} had a mean of {mean_in}, against {mean_out} elsewhere</source>
<translation>{where} memiliki rata-rata {mean_in}, dibandingkan {mean_out} di tempat lain</translation>
</message>
<message>
<source>Cases only (space-time permutation)</source>
<translation>Hanya kasus (permutasi ruang-waktu)</translation>
</message>
<message>
<source>the space-time permutation model (Kulldorff and others, 2005)</source>
<translation>model permutasi ruang-waktu (Kulldorff dkk., 2005)</translation>
</message>
<message>
<source>The Poisson model needs a population or expected counts.</source>
<translation>Model Poisson memerlukan populasi atau cacah harapan.</translation>
</message>
<message>
<source>If you have cases only, choose the permutation model under {setting}.</source>
<translation>Jika Anda hanya memiliki kasus, pilih model permutasi pada {setting}.</translation>
</message>
<message>
<source>There are more cases than people for {places}. That is possible if one person can be several cases, or if the population is in another unit, such as thousands. Otherwise, correct the figures.</source>
<translation>Jumlah kasus melebihi jumlah orang untuk {places}. Hal itu mungkin jika satu orang dapat menjadi beberapa kasus, atau jika populasi memakai satuan lain, misalnya ribuan. Jika tidak, perbaiki angkanya.</translation>
</message>
<message>
<source>Cases in a population (Poisson)</source>
<translation>Kasus dalam populasi (Poisson)</translation>
</message>
<message>
<source>the Poisson model</source>
<translation>model Poisson</translation>
</message>
<message>
<source>Only clusters that are still going on (prospective)</source>
<translation>Hanya klaster yang masih berlangsung (prospektif)</translation>
</message>
<message>
<source>For surveillance: looks only for clusters that last to the end of the study period.</source>
<translation>Untuk surveilans: hanya mencari klaster yang berlangsung hingga akhir periode studi.</translation>
</message>
<message>
<source>Longest cluster (% of the study period)</source>
<translation>Klaster terlama (% periode studi)</translation>
</message>
<message>
<source>Not used if the longest cluster is given in units of time.</source>
<translation>Tidak dipakai jika klaster terlama diberikan dalam satuan waktu.</translation>
</message>
<message>
<source>Longest cluster (units of time)</source>
<translation>Klaster terlama (satuan waktu)</translation>
</message>
<message>
<source>The longest outbreak that you look for. If it is empty, the limit is the percentage of the study period, which can make a scan by day slow.</source>
<translation>Wabah terlama yang Anda cari. Jika kosong, batasnya adalah persentase dari periode studi, yang dapat membuat pemindaian harian lambat.</translation>
</message>
<message>
<source>Shortest cluster (units of time)</source>
<translation>Klaster tersingkat (satuan waktu)</translation>
</message>
<message>
<source>Shorter outbreaks are not looked for.</source>
<translation>Wabah yang lebih singkat tidak dicari.</translation>
</message>
<message>
<source>The probability model. With cases but no population, choose the permutation model.</source>
<translation>Model peluang. Jika ada kasus tetapi tidak ada populasi, pilih model permutasi.</translation>
</message>
<message>
<source>How far a reported cluster may overlap a stronger one. The two options that mention time can show a second outbreak in the same place.</source>
<translation>Sejauh mana klaster yang dilaporkan boleh tumpang tindih dengan klaster yang lebih kuat. Dua pilihan yang menyebut waktu dapat menampilkan wabah kedua di tempat yang sama.</translation>
</message>
<message>
<source>Share no location with a stronger cluster at the same time</source>
<translation>Tidak berbagi lokasi dengan klaster yang lebih kuat pada waktu yang sama</translation>
</message>
<message>
<source>As in SaTScan 10.3 (no overlap, unless apart in time)</source>
<translation>Seperti di SaTScan 10.3 (tanpa tumpang tindih, kecuali terpisah waktunya)</translation>
</message>
<message>
<source>A list of cases, or counts by location and date.</source>
<translation>Daftar kasus, atau cacah menurut lokasi dan tanggal.</translation>
</message>
<message>
<source>Categories, such as age group and sex, to adjust for in the Poisson or the permutation model.</source>
<translation>Kategori untuk penyesuaian dalam model Poisson atau model permutasi, seperti kelompok umur dan jenis kelamin.</translation>
</message>
<message>
<source>Most locations in a cluster</source>
<translation>Jumlah maksimum lokasi dalam klaster</translation>
</message>
<message>
<source>A second limit on size, beside the share of the population.</source>
<translation>Batas ukuran kedua, selain persentase populasi.</translation>
</message>
<message>
<source>Screening p-value</source>
<translation>Nilai-p penyaringan</translation>
</message>
<message>
<source>A location may enter a cluster only if its own p-value is below this. That keeps ordinary locations from linking those that are high by chance. A lower value gives smaller clusters. With 1, every location may enter, and the scan misses many real clusters.</source>
<translation>Lokasi hanya boleh masuk klaster jika nilai-p-nya sendiri di bawah nilai ini. Ini mencegah lokasi biasa menghubungkan lokasi-lokasi yang tinggi secara kebetulan. Nilai lebih rendah memberikan klaster lebih kecil. Dengan 1, setiap lokasi boleh masuk, dan pemindaian melewatkan banyak klaster yang nyata.</translation>
</message>
<message>
<source>Bootstrap samples, to map each cluster's core and edge</source>
<translation>Sampel bootstrap, untuk memetakan inti dan tepi setiap klaster</translation>
</message>
<message>
<source>How many data sets are simulated to show how surely each location belongs to a cluster. 200 is enough. Enter 0 to skip this.</source>
<translation>Banyaknya kumpulan data yang disimulasikan untuk menunjukkan seberapa pasti setiap lokasi termasuk dalam klaster. 200 sudah cukup. Isi 0 untuk melewatinya.</translation>
</message>
<message>
<source>One polygon for each reported cluster, the most likely first.</source>
<translation>Satu poligon untuk setiap klaster yang dilaporkan, mulai dari yang paling mungkin.</translation>
</message>
<message>
<source>Tree of zones</source>
<translation>Pohon zona</translation>
</message>
<message>
<source>A table of every candidate zone, and the zone that it grows into.</source>
<translation>Tabel berisi setiap calon zona, dan zona yang menjadi hasil pertumbuhannya.</translation>
</message>
<message>
<source>Candidate zones</source>
<translation>Calon zona</translation>
</message>
<message>
<source>Find hotspots of any shape (upper level set scan)</source>
<translation>Temukan hotspot berbentuk apa pun (pemindaian upper level set)</translation>
</message>
<message>
<source>Finds connected areas of any shape in which a rate stands out, and tests whether that could be chance.</source>
<translation>Menemukan wilayah tersambung berbentuk apa pun yang angka kejadiannya menonjol, dan menguji apakah itu mungkin kebetulan.</translation>
</message>
<message>
<source>You expect hotspots to follow a river, a road or a coast, and each location has enough data to show a rate of its own: about 20 cases or more, or a measurement. Then no other scan outlines a winding hotspot as well. For other shapes, or with only a few cases in each location, "Find hotspots and their uncertain edges" finds more.</source>
<translation>Anda menduga hotspot mengikuti sungai, jalan, atau pantai, dan setiap lokasi memiliki cukup data untuk menunjukkan angkanya sendiri: sekitar 20 kasus atau lebih, atau hasil pengukuran. Dalam hal itu tidak ada pemindaian lain yang menggambarkan hotspot berkelok sebaik ini. Untuk bentuk lain, atau jika hanya ada sedikit kasus di setiap lokasi, "Temukan hotspot dan tepinya yang tidak pasti" menemukan lebih banyak.</translation>
</message>
<message>
<source>An outline marks a cluster that is unlikely to be chance, and its places are shaded by their own rates. Hatched places outside it are clearly high by themselves. The p-value already allows for having tried every shape. The exact outline is partly chance. If you ask for bootstrap samples, the map shows each hotspot's core in a dark colour and its doubtful edge in a pale one.</source>
<translation>Garis tepi menandai klaster yang kemungkinan besar bukan kebetulan, dan tempat-tempatnya diwarnai menurut angkanya sendiri. Tempat berarsir di luarnya jelas tinggi secara tersendiri. Nilai-p sudah memperhitungkan bahwa semua bentuk dicoba. Garis tepi mengikuti kebetulan maupun risiko: mintalah bootstrap, dan peta menampilkan inti setiap hotspot dengan warna gelap serta tepinya yang meragukan dengan warna pucat.</translation>
</message>
<message>
<source>hotspot, cluster, irregular, shape, uls, upper level set, patil, river, road, adjacency, gamma, rainfall</source>
<translation>klaster, tak beraturan, bentuk, sungai, jalan, ketetanggaan, curah hujan, hotspot, cluster, irregular, shape, uls, upper level set, patil, river, road, adjacency, gamma, rainfall</translation>
</message>
<message>
<source>The name or code of the area that the respondent lives in.</source>
<translation>Nama atau kode wilayah tempat tinggal responden.</translation>
</message>
<message>
<source>What to estimate: income or consumption, or 1 for poor and 0 for not poor.</source>
<translation>Yang akan diestimasi: pendapatan atau konsumsi, atau 1 untuk miskin dan 0 untuk tidak miskin.</translation>
</message>
<message>
<source>Poverty line</source>
<translation>Garis kemiskinan</translation>
</message>
<message>
<source>The estimate becomes the share of values below this line. Without a line, it is the mean.</source>
<translation>Estimasinya menjadi proporsi nilai di bawah garis ini. Tanpa garis, estimasinya adalah rata-rata.</translation>
</message>
<message>
<source>Poverty line of each respondent</source>
<translation>Garis kemiskinan setiap responden</translation>
</message>
<message>
<source>Use this in place of one poverty line for all, if the line differs by region or by household.</source>
<translation>Gunakan ini sebagai ganti satu garis kemiskinan untuk semua, jika garisnya berbeda menurut wilayah atau rumah tangga.</translation>
</message>
<message>
<source>Survey weight</source>
<translation>Bobot survei</translation>
</message>
<message>
<source>How many households or people the respondent stands for. For a rate among people, use the household's weight times its size.</source>
<translation>Jumlah rumah tangga atau orang yang diwakili responden. Untuk angka di antara penduduk, gunakan bobot rumah tangga dikali jumlah anggotanya.</translation>
</message>
<message>
<source>Stratum</source>
<translation>Strata</translation>
</message>
<message>
<source>The group, such as a region or its urban part, within which the respondent was drawn.</source>
<translation>Kelompok, seperti suatu wilayah atau bagian perkotaannya, tempat responden ditarik.</translation>
</message>
<message>
<source>Sampling unit</source>
<translation>Unit sampel</translation>
</message>
<message>
<source>The village or block that was drawn before its households were (the primary sampling unit, or PSU). If the survey has such units and you leave this empty, the errors come out too small.</source>
<translation>Desa atau blok yang ditarik sebelum rumah tangganya (unit sampel primer, atau PSU). Jika survei memiliki unit seperti itu dan Anda mengosongkan ini, galatnya menjadi terlalu kecil.</translation>
</message>
<message>
<source>Effective sample size from</source>
<translation>Ukuran sampel efektif dari</translation>
</message>
<message>
<source>How the field n_eff is computed. If a model comes next and the areas have only a few sampling units each, choose the pooled design effect.</source>
<translation>Cara menghitung kolom n_eff. Jika langkah berikutnya adalah model dan setiap area hanya memiliki sedikit unit sampel, pilih efek desain gabungan.</translation>
</message>
<message>
<source>Each area's own variance</source>
<translation>Ragam masing-masing wilayah</translation>
</message>
<message>
<source>The pooled design effect</source>
<translation>Efek desain gabungan</translation>
</message>
<message>
<source>Areas</source>
<translation>Wilayah</translation>
</message>
<message>
<source>The map of the areas. The result then has all its features and fields, the unsampled areas too.</source>
<translation>Peta wilayah. Hasilnya akan memuat semua fitur dan kolomnya, termasuk wilayah tanpa sampel.</translation>
</message>
<message>
<source>Name or code in the areas</source>
<translation>Nama atau kode dalam lapisan wilayah</translation>
</message>
<message>
<source>Name to show, in the areas</source>
<translation>Nama yang ditampilkan, pada layer area</translation>
</message>
<message>
<source>Direct estimates</source>
<translation>Estimasi langsung</translation>
</message>
<message>
<source>A row for each area.</source>
<translation>Satu baris untuk setiap wilayah.</translation>
</message>
<message>
<source>Estimate of the whole survey</source>
<translation>Estimasi keseluruhan survei</translation>
</message>
<message>
<source>Pooled design effect</source>
<translation>Efek desain gabungan</translation>
</message>
<message>
<source>Direct estimates from a survey</source>
<translation>Estimasi langsung dari survei</translation>
</message>
<message>
<source>Estimates each area's rate or mean from its own respondents, with errors that follow the survey's design.</source>
<translation>Mengestimasi angka atau rata-rata setiap wilayah dari respondennya sendiri, dengan galat yang mengikuti desain survei.</translation>
</message>
<message>
<source>You have a survey with one row for each household or person, and want a poverty rate or a mean for each district. Give the map of the areas too, with its census fields, and the result is ready for small-area estimation.</source>
<translation>Anda memiliki survei dengan satu baris untuk setiap rumah tangga atau orang, dan menginginkan angka kemiskinan atau rata-rata untuk setiap kabupaten. Berikan juga peta wilayah beserta kolom sensusnya, maka hasilnya siap untuk estimasi area kecil.</translation>
</message>
<message>
<source>If you gave a poverty line, the estimate is a proportion: 0.12 means 12%. The coefficient of variation (CV) is the standard error divided by the estimate. Above 0.3, the estimate is too uncertain to publish. The layer's second style, Reliability, maps the CV. With a few dozen households in an area most estimates are unreliable, and small-area estimation is the next step.</source>
<translation>Jika Anda memberikan garis kemiskinan, estimasinya berupa proporsi: 0,12 berarti 12%. Koefisien variasi (CV) adalah galat baku dibagi estimasi. Di atas 0,3, estimasi terlalu tidak pasti untuk diterbitkan. Gaya kedua layer, Keandalan, memetakan CV. Dengan beberapa lusin rumah tangga per area, sebagian besar estimasi tidak andal, dan langkah berikutnya adalah estimasi area kecil.</translation>
</message>
<message>
<source>survey, household, poverty, weights, strata, psu, domain, design effect, standard error, headcount</source>
<translation>survei, rumah tangga, kemiskinan, bobot, efek desain, galat baku, persentase penduduk miskin, survey, household, poverty, weights, strata, psu, domain, design effect, standard error, headcount</translation>
</message>
<message>
<source>Survey</source>
<translation>Survei</translation>
</message>
<message>
<source>One row for each respondent: a layer, a spreadsheet or a CSV file.</source>
<translation>Satu baris untuk setiap responden: lapisan, lembar kerja, atau berkas CSV.</translation>
</message>
<message>
<source>Area's name to show, in the survey</source>
<translation>Nama area yang ditampilkan, pada survei</translation>
</message>
<message>
<source>The survey has {count} rows, and the limit is {limit}. Analyse one region at a time.</source>
<translation>Survei memiliki {count} baris, sedangkan batasnya {limit}. Analisis wilayahnya satu per satu.</translation>
</message>
<message>
<source>The layer of direct estimates keeps every small count for the next step. Do not publish it.</source>
<translation>Layer estimasi langsung menyimpan semua cacah kecil untuk langkah berikutnya. Jangan menerbitkannya.</translation>
</message>
<message>
<source>The survey was analysed without weights, so every respondent counts equally. Most surveys sample some places or groups more heavily than others, and the estimates are then biased. If the survey has weights, make the direct estimates again with {setting}.</source>
<translation>Survei dianalisis tanpa bobot, sehingga setiap responden dihitung sama. Kebanyakan survei menyampel sebagian tempat atau kelompok lebih banyak daripada yang lain, sehingga estimasinya menjadi bias. Jika survei memiliki bobot, buat ulang estimasi langsung dengan {setting}.</translation>
</message>
<message>
<source>The survey was analysed without sampling units, as if every respondent had been drawn separately. If villages or blocks were drawn first, the errors are too small and the estimates look more reliable than they are. In that case, make the direct estimates again with {setting}.</source>
<translation>Survei dianalisis tanpa unit sampel, seolah-olah setiap responden ditarik secara terpisah. Jika desa atau blok ditarik lebih dahulu, galatnya terlalu kecil dan estimasi tampak lebih andal daripada sebenarnya. Dalam hal itu, buat ulang estimasi langsung dengan {setting}.</translation>
</message>
<message>
<source>The survey's own estimate: a proportion from 0 to 1, or a mean. Empty where an area was not sampled.</source>
<translation>Estimasi dari survei itu sendiri: proporsi dari 0 sampai 1, atau rata-rata. Kosong untuk wilayah tanpa sampel.</translation>
</message>
<message>
<source>Its sample size</source>
<translation>Ukuran sampelnya</translation>
</message>
<message>
<source>For proportions only: the field n_eff of Direct estimates, or the number of respondents. Give one of the sample size, the standard error and the variance.</source>
<translation>Hanya untuk proporsi: kolom n_eff dari Estimasi langsung, atau jumlah responden. Berikan salah satu dari ukuran sampel, galat baku, dan ragam.</translation>
</message>
<message>
<source>Or its standard error</source>
<translation>Atau galat bakunya</translation>
</message>
<message>
<source>In the same units as the estimate.</source>
<translation>Dalam satuan yang sama dengan estimasi.</translation>
</message>
<message>
<source>Or its variance</source>
<translation>Atau ragamnya</translation>
</message>
<message>
<source>The square of the standard error.</source>
<translation>Kuadrat dari galat baku.</translation>
</message>
<message>
<source>Design effect</source>
<translation>Efek desain</translation>
</message>
<message>
<source>How many times less precise the survey is than a simple random sample. The sample size is divided by it. Keep 1 if the sample size is already an effective one, such as n_eff.</source>
<translation>Berapa kali survei ini kurang teliti dibandingkan sampel acak sederhana. Ukuran sampel dibagi dengan angka ini. Biarkan 1 jika ukuran sampelnya sudah berupa ukuran efektif, seperti n_eff.</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformasi</translation>
</message>
<message>
<source>Choose the arcsine for rates: it keeps estimates and intervals between 0 and 1, and weighs the areas fairly.</source>
<translation>Pilih arcsinus untuk angka berupa proporsi: estimasi dan interval tetap di antara 0 dan 1, dan wilayah diberi bobot secara adil.</translation>
</message>
<message>
<source>None (for means)</source>
<translation>Tidak ada (untuk rata-rata)</translation>
</message>
<message>
<source>Arcsine square root (for proportions)</source>
<translation>Arcsinus akar kuadrat (untuk proporsi)</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Metode pencocokan</translation>
</message>
<message>
<source>How the variance between areas is estimated. REML is the usual choice.</source>
<translation>Cara ragam antarwilayah diestimasi. REML adalah pilihan yang lazim.</translation>
</message>
<message>
<source>REML</source>
<translation>REML</translation>
</message>
<message>
<source>Fay-Herriot moments</source>
<translation>Momen Fay-Herriot</translation>
</message>
<message>
<source>Errors by</source>
<translation>Galat dihitung dengan</translation>
</message>
<message>
<source>How each estimate's mean squared error is found. The three usually agree, and the first is the quickest.</source>
<translation>Cara memperoleh rata-rata kuadrat galat setiap estimasi. Ketiganya biasanya sejalan, dan yang pertama paling cepat.</translation>
</message>
<message>
<source>Analytic formula</source>
<translation>Rumus analitik</translation>
</message>
<message>
<source>Jackknife</source>
<translation>Jackknife</translation>
</message>
<message>
<source>Parametric bootstrap</source>
<translation>Bootstrap parametrik</translation>
</message>
<message>
<source>Official overall rate</source>
<translation>Angka keseluruhan resmi</translation>
</message>
<message>
<source>The estimates are scaled so that their mean, weighted by the population, equals this rate. For 12%, give 0.12.</source>
<translation>Estimasi diskalakan agar rata-ratanya, yang dibobot dengan populasi, sama dengan angka ini. Untuk 12%, isikan 0,12.</translation>
</message>
<message>
<source>The number of people in each area, or of households if the rate is a share of households.</source>
<translation>Jumlah penduduk di setiap wilayah, atau jumlah rumah tangga jika angkanya adalah proporsi rumah tangga.</translation>
</message>
<message>
<source>One row for each area, sampled or not, with its predictors. You can use the result of "Direct estimates from a survey".</source>
<translation>Satu baris untuk setiap wilayah, tersampel atau tidak, beserta prediktornya. Anda dapat memakai hasil "Estimasi langsung dari survei".</translation>
</message>
<message>
<source>Variance between areas, on the model's scale</source>
<translation>Ragam antarwilayah, pada skala model</translation>
</message>
<message>
<source>Median of the direct variance over the model's MSE</source>
<translation>Median ragam langsung dibagi MSE model</translation>
</message>
<message>
<source>Unsampled areas</source>
<translation>Wilayah tanpa sampel</translation>
</message>
<message>
<source>Factor that meets the official rate</source>
<translation>Faktor penyesuai ke angka resmi</translation>
</message>
<message>
<source>The model needs to know how precise each direct estimate is.</source>
<translation>Model perlu mengetahui seberapa teliti setiap estimasi langsung.</translation>
</message>
<message>
<source>For results that will be published. With 5, an area's figures are hidden if it has 1 to 4 respondents, or 1 to 4 who are poor or who are not. 0 hides nothing.</source>
<translation>Untuk hasil yang akan diterbitkan. Dengan 5, angka suatu area disembunyikan jika respondennya 1 sampai 4, atau jika yang miskin atau yang tidak miskin 1 sampai 4. 0 tidak menyembunyikan apa pun.</translation>
</message>
<message>
<source>For results that will be published. Above 1, no layer or report shows an area's direct estimate or sample size, which could give away a small count of respondents. The model still uses them. 0 hides nothing.</source>
<translation>Untuk hasil yang akan diterbitkan. Di atas 1, tidak ada layer atau laporan yang menampilkan estimasi langsung atau ukuran sampel suatu area, yang dapat membocorkan cacah responden yang kecil. Model tetap memakainya. 0 tidak menyembunyikan apa pun.</translation>
</message>
<message>
<source>Hide counts in the report only</source>
<translation>Sembunyikan cacah hanya dalam laporan</translation>
</message>
<message>
<source>Tick this if the layer goes on to small-area estimation, which needs every area's true figures. Do not publish that layer.</source>
<translation>Centang ini jika layer diteruskan ke estimasi area kecil, yang memerlukan angka sebenarnya dari setiap area. Jangan menerbitkan layer itu.</translation>
</message>
<message>
<source>Small-area estimates</source>
<translation>Estimasi area kecil</translation>
</message>
<message>
<source>The areas, each with its estimate.</source>
<translation>Wilayah, masing-masing dengan estimasinya.</translation>
</message>
<message>
<source>Small-area estimation (Fay-Herriot)</source>
<translation>Estimasi area kecil (Fay-Herriot)</translation>
</message>
<message>
<source>Makes a survey's estimates for small areas more reliable, by drawing on predictors known for all of them.</source>
<translation>Membuat estimasi survei untuk area kecil lebih andal, dengan memanfaatkan prediktor yang diketahui untuk semua wilayah.</translation>
</message>
<message>
<source>A survey has too few respondents in most areas and none in some, and you have census or register figures for all the areas. Start from the result of Direct estimates, and choose its field estimate. For a rate, also choose n_eff as the sample size, and the arcsine transformation. For a mean, choose std_error as the standard error.</source>
<translation>Survei memiliki terlalu sedikit responden di sebagian besar area dan tidak sama sekali di beberapa area, sedangkan Anda memiliki angka sensus atau register untuk semua area. Mulailah dari hasil Estimasi langsung, dan pilih kolom estimate. Untuk proporsi, pilih juga n_eff sebagai ukuran sampel, dan transformasi arcsinus. Untuk rata-rata, pilih std_error sebagai galat baku.</translation>
</message>
<message>
<source>The field sae blends the area's own estimate with what its predictors suggest; the smaller the sample, the more the predictors count. Quote it with its 95% interval, sae_lo to sae_hi. Areas with a dashed outline had no sample, so their estimates are synthetic. The layer's second style, Reliability, shows which are fit to publish.</source>
<translation>Kolom sae memadukan estimasi wilayah itu sendiri dengan perkiraan dari prediktornya; makin kecil sampel, makin besar peran prediktor. Kutiplah bersama interval 95%-nya, sae_lo sampai sae_hi. Wilayah bergaris tepi putus-putus tidak memiliki sampel, sehingga estimasinya sintetis. Gaya kedua lapisan, Keandalan, menunjukkan mana yang layak dipublikasikan.</translation>
</message>
<message>
<source>small area, sae, fay-herriot, eblup, empirical bayes, poverty map, survey, shrinkage, benchmarking</source>
<translation>area kecil, bayes empiris, peta kemiskinan, survei, penyusutan, penyelarasan, small area, sae, fay-herriot, eblup, empirical bayes, poverty map, survey, shrinkage, benchmarking</translation>
</message>
<message>
<source>The people in each area. They are the weights with which the estimates are made to meet the official rate.</source>
<translation>Penduduk di setiap area. Inilah bobot yang dipakai agar estimasi sesuai dengan angka resmi.</translation>
</message>
<message>
<source>Used only for errors by the bootstrap.</source>
<translation>Hanya dipakai untuk galat dengan bootstrap.</translation>
</message>
<message>
<source>Treating the estimates as counted cases is common practice. But it handles a survey as if it were a census, and so finds hotspots on nearly any map.</source>
<translation>Memperlakukan estimasi sebagai kasus tercacah adalah praktik umum. Namun cara itu memperlakukan survei seolah-olah sensus, sehingga menemukan hotspot pada hampir semua peta.</translation>
</message>
<message>
<source>Allow for the survey's error</source>
<translation>Perhitungkan galat survei</translation>
</message>
<message>
<source>Treat the estimates as counted cases (Bernoulli)</source>
<translation>Perlakukan estimasi sebagai kasus tercacah (Bernoulli)</translation>
</message>
<message>
<source>The areas, each with its estimate and its cluster.</source>
<translation>Wilayah, masing-masing dengan estimasi dan klasternya.</translation>
</message>
<message>
<source>p-value of the test that the areas differ at all</source>
<translation>Nilai-p uji apakah area-area memang berbeda</translation>
</message>
<message>
<source>Find hotspots in survey estimates</source>
<translation>Temukan hotspot dalam estimasi survei</translation>
</message>
<message>
<source>Estimates each area's rate, and finds where high rates lie together, allowing for the survey's error.</source>
<translation>Mengestimasi angka setiap wilayah, dan menemukan tempat angka tinggi mengelompok, dengan memperhitungkan galat survei.</translation>
</message>
<message>
<source>Your rates come from a survey, not from a count of everyone, and you want to know where poverty or the like is concentrated. Start from the result of Direct estimates. Choose its fields estimate and n_eff, the arcsine transformation, the population and some predictors. The ready-made model From survey to hotspots does both steps in one run.</source>
<translation>Angka Anda berasal dari survei, bukan dari pencacahan semua orang, dan Anda ingin tahu di mana kemiskinan atau sejenisnya terpusat. Mulailah dari hasil Estimasi langsung. Pilih kolom estimate dan n_eff, transformasi arcsinus, populasi, dan beberapa prediktor. Model siap pakai Dari survei ke hotspot mengerjakan kedua langkah sekaligus.</translation>
</message>
<message>
<source>The report answers three questions: whether the areas differ at all, whether a group of neighbours stands out, and which areas are clearly high by themselves. Orange areas lie in a hotspot that is unlikely to be chance. Each cluster has its people (population), its estimated poor (observed) and its relative risk: 1.5 means a rate 50% higher inside than outside. If there is no hotspot, the map shows the estimates. The layer's other styles map the estimates and their reliability.</source>
<translation>Laporan menjawab tiga pertanyaan: apakah area-area memang berbeda, apakah ada kelompok area bertetangga yang menonjol, dan area mana yang jelas tinggi dengan sendirinya. Area jingga berada dalam hotspot yang kecil kemungkinannya kebetulan. Setiap klaster memiliki jumlah penduduk (population), estimasi penduduk miskin (observed), dan risiko relatif: 1,5 berarti angka di dalam 50% lebih tinggi daripada di luar. Jika tidak ada hotspot, peta menampilkan estimasi. Gaya lain pada layer memetakan estimasi dan keandalannya.</translation>
</message>
<message>
<source>poverty, hotspot, cluster, survey, small area, sae, fay-herriot, scan, satscan, normal, bernoulli</source>
<translation>kemiskinan, klaster, survei, area kecil, pemindaian, poverty, hotspot, cluster, survey, small area, sae, fay-herriot, scan, satscan, normal, bernoulli</translation>
</message>
<message>
<source>The report's word for those whom the rate counts, such as "stunted children". Without it, "poor".</source>
<translation>Kata dalam laporan untuk mereka yang dihitung oleh angka itu, misalnya "anak stunting". Tanpa itu, "penduduk miskin".</translation>
</message>
<message>
<source>poor</source>
<translation>penduduk miskin</translation>
</message>
<message>
<source>A spreadsheet, a CSV file or a layer; or a file of Stata, SAS or SPSS.</source>
<translation>Lembar kerja, berkas CSV, atau lapisan; atau berkas Stata, SAS, atau SPSS.</translation>
</message>
<message>
<source>Columns for periods</source>
<translation>Kolom periode</translation>
</message>
<message>
<source>Fields named like 2022, 2023 or March 2024. Each becomes rows, with the new fields date and value.</source>
<translation>Kolom dengan nama seperti 2022, 2023, atau Maret 2024. Masing-masing menjadi baris, dengan kolom baru date dan value.</translation>
</message>
<message>
<source>The year of a date that is kept in parts, or of columns that are named by their month alone.</source>
<translation>Tahun dari tanggal yang disimpan terpisah-pisah, atau dari kolom yang hanya dinamai dengan bulannya.</translation>
</message>
<message>
<source>The month of that date, as a number or a name.</source>
<translation>Bulan dari tanggal itu, berupa angka atau nama.</translation>
</message>
<message>
<source>The day of the month of that date.</source>
<translation>Hari dalam bulan dari tanggal itu.</translation>
</message>
<message>
<source>Date as text</source>
<translation>Tanggal berupa teks</translation>
</message>
<message>
<source>Dates as people type them, to be made real ones.</source>
<translation>Tanggal seperti yang diketik orang, untuk dijadikan tanggal sebenarnya.</translation>
</message>
<message>
<source>The location of each row, to be matched with the layer of locations.</source>
<translation>Lokasi setiap baris, untuk dicocokkan dengan lapisan lokasi.</translation>
</message>
<message>
<source>The districts or places that the rows should match.</source>
<translation>Wilayah atau tempat yang seharusnya cocok dengan baris-baris tabel.</translation>
</message>
<message>
<source>Tidy table</source>
<translation>Tabel rapi</translation>
</message>
<message>
<source>The rows of data, under their real headings.</source>
<translation>Baris-baris data, di bawah judul kolom yang sebenarnya.</translation>
</message>
<message>
<source>Rows that match no location</source>
<translation>Baris yang tidak cocok dengan lokasi mana pun</translation>
</message>
<message>
<source>The rows whose id matches no single location. They are in the tidy table too.</source>
<translation>Baris yang ID-nya tidak cocok dengan tepat satu lokasi. Baris ini juga ada dalam tabel rapi.</translation>
</message>
<message>
<source>Rows of data in the input</source>
<translation>Baris data dalam masukan</translation>
</message>
<message>
<source>Tidy a table</source>
<translation>Rapikan tabel</translation>
</message>
<message>
<source>Shows a table as the plugin reads it, gives its rows dates, and checks them against the boundaries.</source>
<translation>Menampilkan tabel sebagaimana dibaca plugin, memberi tanggal pada barisnya, dan mencocokkannya dengan batas wilayah.</translation>
</message>
<message>
<source>Your table has a column for each year or month, or its dates are split into year, month and day. Or you want to see which rows are read as data and which match your boundaries. It also converts the files of Stata, SAS and SPSS. The analyses themselves already leave out titles, totals and footnotes.</source>
<translation>Tabel Anda memiliki satu kolom untuk setiap tahun atau bulan, atau tanggalnya terbagi menjadi tahun, bulan, dan hari. Atau Anda ingin melihat baris mana yang dibaca sebagai data dan mana yang cocok dengan batas wilayah Anda. Alat ini juga mengonversi berkas Stata, SAS, dan SPSS. Analisisnya sendiri sudah mengabaikan judul, total, dan catatan kaki.</translation>
</message>
<message>
<source>The report lists the rows that were left out and the ids that match no location. Use the new table as the input of an analysis, with date as its date and, if it had a column for each period, value as its cases.</source>
<translation>Laporan mencantumkan baris yang tidak disertakan dan ID yang tidak cocok dengan lokasi mana pun. Gunakan tabel baru sebagai masukan analisis, dengan date sebagai tanggalnya dan, jika semula ada satu kolom per periode, value sebagai kasusnya.</translation>
</message>
<message>
<source>tidy, clean, table, spreadsheet, excel, csv, wide, long, unpivot, date, join, match, stata, sas, spss</source>
<translation>rapikan, bersihkan, tabel, lembar kerja, excel, csv, lebar, panjang, unpivot, tanggal, gabung, cocokkan, stata, sas, spss</translation>
</message>
<message>
<source>A day needs its month, and a month its year.</source>
<translation>Hari memerlukan bulannya, dan bulan memerlukan tahunnya.</translation>
</message>
<message>
<source>The rows are matched to the locations by id.</source>
<translation>Baris dicocokkan dengan lokasi menurut ID.</translation>
</message>
<message>
<source>matches several locations</source>
<translation>cocok dengan beberapa lokasi</translation>
</message>
<message>
<source>These fields seem to be periods: {fields}. To turn them into rows, choose them under {setting}.</source>
<translation>Kolom-kolom ini tampaknya periode: {fields}. Untuk mengubahnya menjadi baris, pilih di {setting}.</translation>
</message>
<message>
<source>Rows that have no date: {count}.</source>
<translation>Baris yang tidak memiliki tanggal: {count}.</translation>
</message>
<message>
<source>The new field stays text. {reason}</source>
<translation>Kolom baru tetap berupa teks. {reason}</translation>
</message>
<message>
<source>Periods that have an empty cell or a dash: {count}. If that stands for zero, let the analysis read a missing count as zero, under "Missing values".</source>
<translation>Periode yang selnya kosong atau berisi tanda hubung: {count}. Jika itu berarti nol, atur agar analisis membaca cacah yang hilang sebagai nol, di "Nilai yang hilang".</translation>
</message>
<message>
<source>In "{layer}", these ids match no single location of "{other}": {ids}.</source>
<translation>Dalam "{layer}", ID ini tidak cocok dengan tepat satu lokasi "{other}": {ids}.</translation>
</message>
<message>
<source>{field} must hold numbers only.</source>
<translation>{field} hanya boleh berisi bilangan.</translation>
</message>
<message>
<source>{field} must hold one number for each row, but its shape is {shape}.</source>
<translation>{field} harus berisi satu bilangan untuk setiap baris, tetapi bentuknya {shape}.</translation>
</message>
<message>
<source>{field} is missing or infinite for {rows}. Fill in the values, or leave those rows out.</source>
<translation>{field} kosong atau tak hingga untuk {rows}. Isi nilainya, atau keluarkan baris tersebut.</translation>
</message>
<message>
<source>{field} is negative ({values}) for {rows}. Correct the values or, if they are a code for "unknown", empty those cells.</source>
<translation>{field} negatif ({values}) untuk {rows}. Perbaiki nilainya atau, jika itu kode untuk "tidak diketahui", kosongkan sel tersebut.</translation>
</message>
<message>
<source>{field} is 0 everywhere. Check that it is the right field.</source>
<translation>{field} bernilai 0 di semua tempat. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} holds fractions ({values}) for {rows}. This method needs counts, not rates or percentages: choose a field of whole numbers.</source>
<translation>{field} berisi pecahan ({values}) untuk {rows}. Metode ini memerlukan cacah, bukan angka kejadian atau persentase: pilih kolom berisi bilangan bulat.</translation>
</message>
<message>
<source>{field} is too large to be a count for {rows}. Check that it is the right field.</source>
<translation>{field} terlalu besar sebagai cacah untuk {rows}. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} must have one row for each point and two columns, but its shape is {shape}.</source>
<translation>{field} harus memiliki satu baris untuk setiap titik dan dua kolom, tetapi bentuknya {shape}.</translation>
</message>
<message>
<source>Coordinates are missing for {rows}. Fill them in, or leave those rows out.</source>
<translation>Koordinat kosong untuk {rows}. Isi koordinatnya, atau keluarkan baris tersebut.</translation>
</message>
<message>
<source>There are cases where {field} is 0, in {rows}. Cases need a population at risk: correct the values, merge those locations with their neighbours, or leave them out.</source>
<translation>Ada kasus di tempat {field} bernilai 0, pada {rows}. Kasus memerlukan populasi berisiko: perbaiki nilainya, gabungkan lokasi tersebut dengan tetangganya, atau keluarkan.</translation>
</message>
<message>
<source>{setting} is {value}. Make it more than {low}.</source>
<translation>{setting} bernilai {value}. Jadikan lebih dari {low}.</translation>
</message>
<message>
<source>{setting} is {value}. Make it at least {low}.</source>
<translation>{setting} bernilai {value}. Jadikan sedikitnya {low}.</translation>
</message>
<message>
<source>{setting} is {value:,}. Reduce it to {high:,} or less.</source>
<translation>{setting} bernilai {value:,}. Kurangi menjadi {high:,} atau kurang.</translation>
</message>
<message>
<source>{setting} is {value!r}. Choose one of: {choices}.</source>
<translation>{setting} bernilai {value!r}. Pilih salah satu dari: {choices}.</translation>
</message>
<message>
<source>At least {fewest} locations are needed, but there are {count}. Check any filter or selection.</source>
<translation>Diperlukan sedikitnya {fewest} lokasi, tetapi hanya ada {count}. Periksa filter atau seleksi.</translation>
</message>
<message>
<source>Every location has the same value or rate, so none is high or low.</source>
<translation>Semua lokasi memiliki nilai atau angka yang sama, sehingga tidak ada yang tinggi atau rendah.</translation>
</message>
<message>
<source>{field} is 0 for {rows}, so they are left out.</source>
<translation>{field} bernilai 0 untuk {rows}, sehingga tidak disertakan.</translation>
</message>
<message>
<source>There is no neighbour for {rows}, so they cannot be tested. To include them, change {setting}.</source>
<translation>Tidak ada tetangga untuk {rows}, sehingga tidak dapat diuji. Untuk menyertakannya, ubah {setting}.</translation>
</message>
<message>
<source>With only {count} locations, even a strong pattern can hardly be told from chance.</source>
<translation>Dengan hanya {count} lokasi, pola yang kuat pun sulit dibedakan dari kebetulan.</translation>
</message>
<message>
<source>No permutation was as extreme as the neighbours of {rows}, but there were too few permutations to make that significant among so many locations. Raise {setting} to {enough:,}.</source>
<translation>Tidak ada permutasi yang seekstrem tetangga {rows}, tetapi permutasinya terlalu sedikit untuk menjadikannya signifikan di antara begitu banyak lokasi. Naikkan {setting} menjadi {enough:,}.</translation>
</message>
<message>
<source>Some predictors are nearly collinear, so their separate effects are poorly determined. The variance inflation factor (VIF) is above {limit:g} for {terms}. Consider leaving one of them out.</source>
<translation>Beberapa prediktor hampir kolinear, sehingga pengaruh masing-masing sulit ditentukan. Faktor inflasi ragam (VIF) melebihi {limit:g} untuk {terms}. Pertimbangkan untuk mengeluarkan salah satunya.</translation>
</message>
<message>
<source>Give the predictors and the categories by name: a dictionary with a column for each name.</source>
<translation>Berikan prediktor dan kategori menurut nama: sebuah dictionary dengan satu kolom untuk setiap nama.</translation>
</message>
<message>
<source>The category "{name}" must hold one value for each row, but its shape is {shape}.</source>
<translation>Kategori "{name}" harus berisi satu nilai untuk setiap baris, tetapi bentuknya {shape}.</translation>
</message>
<message>
<source>The category "{name}" is missing for {rows}. Fill in the values, or leave those rows out.</source>
<translation>Kategori "{name}" kosong untuk {rows}. Isi nilainya, atau keluarkan baris tersebut.</translation>
</message>
<message>
<source>The model has {count:,} terms ({terms}), and the limit is {limit:,}. Each level of a category is a term: merge levels, or use fewer predictors.</source>
<translation>Model memiliki {count:,} suku ({terms}), sedangkan batasnya {limit:,}. Setiap taraf kategori adalah satu suku: gabungkan taraf, atau kurangi prediktor.</translation>
</message>
<message>
<source>There are too few rows to fit: {count} for {size} terms ({terms}), which need at least {needed}. Add rows, or use fewer predictors and categories.</source>
<translation>Baris terlalu sedikit untuk mencocokkan model: {count} untuk {size} suku ({terms}), yang memerlukan sedikitnya {needed}. Tambahkan baris, atau kurangi prediktor dan kategori.</translation>
</message>
<message>
<source>Two terms would both be called {terms}. Rename one of the fields.</source>
<translation>Dua suku akan sama-sama bernama {terms}. Ganti nama salah satu kolom.</translation>
</message>
<message>
<source>The predictor "{name}" is constant ({value:g} in every fitted row), so it can explain nothing. Leave it out.</source>
<translation>Prediktor "{name}" konstan ({value:g} di setiap baris yang dimodelkan), sehingga tidak dapat menjelaskan apa pun. Keluarkan prediktor itu.</translation>
</message>
<message>
<source>The category "{name}" is constant ("{level}" in every row), so it can explain nothing. Leave it out.</source>
<translation>Kategori "{name}" konstan ("{level}" di setiap baris), sehingga tidak dapat menjelaskan apa pun. Keluarkan kategori itu.</translation>
</message>
<message>
<source>No row with data has the level {levels} of the category "{name}", so nothing can be predicted for {rows}. Merge that level with another.</source>
<translation>Tidak ada baris berdata yang memiliki taraf {levels} dari kategori "{name}", sehingga tidak ada yang dapat diprediksi untuk {rows}. Gabungkan taraf itu dengan taraf lain.</translation>
</message>
<message>
<source>The predictors {terms} are collinear: one of them follows from the others, as with one measure in two units or shares that add up to 100. Leave one of them out.</source>
<translation>Prediktor {terms} kolinear: salah satunya dapat diturunkan dari yang lain, seperti satu ukuran dalam dua satuan atau persentase yang berjumlah 100. Keluarkan salah satunya.</translation>
</message>
<message>
<source>No Dask scheduler answers at "{address}". Start one with `dask scheduler`, correct the address, or leave it empty to use this computer.</source>
<translation>Tidak ada penjadwal Dask yang menjawab di "{address}". Jalankan penjadwal dengan `dask scheduler`, perbaiki alamatnya, atau kosongkan untuk memakai komputer ini.</translation>
</message>
<message>
<source>The Dask cluster failed during the run ({reason}). Check its scheduler and its workers' memory, and run again.</source>
<translation>Klaster Dask gagal saat proses berjalan ({reason}). Periksa penjadwalnya dan memori worker-nya, lalu jalankan lagi.</translation>
</message>
<message>
<source>The Dask scheduler at {address} has no workers. Start some with `dask worker {address}`.</source>
<translation>Penjadwal Dask di {address} tidak memiliki worker. Jalankan beberapa dengan `dask worker {address}`.</translation>
</message>
<message>
<source>The Dask workers {workers} lack this version of Hotspot Statistics. Install it there with pip, and restart them.</source>
<translation>Worker Dask {workers} tidak memiliki Hotspot Statistics versi ini. Pasang di sana dengan pip, lalu mulai ulang worker tersebut.</translation>
</message>
<message>
<source>{time} and {megabytes:,.0f} MB of memory</source>
<translation>{time} dan memori {megabytes:,.0f} MB</translation>
</message>
<message>
<source>This is a long run. Expect it to need roughly {cost}.</source>
<translation>Proses ini akan lama. Diperkirakan perlu sekitar {cost}.</translation>
</message>
<message>
<source>This is a long run. Expect it to need roughly {cost}. To shorten it, lower {setting}.</source>
<translation>Proses ini akan lama. Diperkirakan perlu sekitar {cost}. Untuk mempersingkatnya, turunkan {setting}.</translation>
</message>
<message>
<source>{count:,.0f} seconds</source>
<translation>{count:,.0f} detik</translation>
</message>
<message>
<source>{count:,.0f} minutes</source>
<translation>{count:,.0f} menit</translation>
</message>
<message>
<source>{count:,.1f} hours</source>
<translation>{count:,.1f} jam</translation>
</message>
<message>
<source>The coordinates of {rows} are not longitudes and latitudes. Check their order and their CRS.</source>
<translation>Koordinat {rows} bukan bujur dan lintang. Periksa urutan dan CRS-nya.</translation>
</message>
<message>
<source>One cell covers the whole study area, so there is nothing to compare. Use smaller cells.</source>
<translation>Satu sel menutupi seluruh wilayah studi, sehingga tidak ada yang dapat dibandingkan. Gunakan sel yang lebih kecil.</translation>
</message>
<message>
<source>The grid is set twice. Give either {size}, or {columns} and {rows}.</source>
<translation>Grid diatur dua kali. Berikan {size} saja, atau {columns} dan {rows}.</translation>
</message>
<message>
<source>The grid would have {columns:,.0f} by {rows:,.0f} cells, and the limit is {limit:,} in all. Use larger cells; a cell size is in metres, whatever the layer's CRS.</source>
<translation>Grid akan memiliki {columns:,.0f} kali {rows:,.0f} sel, sedangkan batas totalnya {limit:,}. Gunakan sel yang lebih besar; ukuran sel dinyatakan dalam meter, apa pun CRS lapisannya.</translation>
</message>
<message>
<source>{field} has no area. Give polygons, or an extent with both width and height.</source>
<translation>{field} tidak memiliki luas. Berikan poligon, atau cakupan yang memiliki lebar dan tinggi.</translation>
</message>
<message>
<source>The points lie on one line or at one place, so they enclose no area. Give a study area or an extent.</source>
<translation>Titik-titik berada pada satu garis atau di satu tempat, sehingga tidak melingkupi suatu luasan. Berikan wilayah studi atau cakupan.</translation>
</message>
<message>
<source>{field} must hold shapely polygons.</source>
<translation>{field} harus berisi poligon shapely.</translation>
</message>
<message>
<source>{field} has coordinates that are not numbers. Check its CRS.</source>
<translation>{field} memiliki koordinat yang bukan bilangan. Periksa CRS-nya.</translation>
</message>
<message>
<source>{file} has covariates, which this model cannot adjust for here. Give each category as a data set of its own, or run this analysis in SaTScan.</source>
<translation>{file} memuat kovariat, yang di sini tidak dapat disesuaikan oleh model ini. Berikan setiap kategori sebagai kumpulan data tersendiri, atau jalankan analisis ini di SaTScan.</translation>
</message>
<message>
<source>{file} has more than {limit:,} measurements.</source>
<translation>{file} memiliki lebih dari {limit:,} pengukuran.</translation>
</message>
<message>
<source>The location on {where} has other coordinates on an earlier line. Keep one point for each location.</source>
<translation>Lokasi pada {where} memiliki koordinat lain pada baris sebelumnya. Sisakan satu titik untuk setiap lokasi.</translation>
</message>
<message>
<source>There are more than two coordinates on {where}. If an id holds a space, put it in double quotes. Further dimensions and time limits for grid points cannot be used here: remove them, or run this in SaTScan.</source>
<translation>Ada lebih dari dua koordinat pada {where}. Jika id mengandung spasi, apit dengan tanda kutip ganda. Dimensi tambahan dan batas waktu untuk titik grid tidak dapat dipakai di sini: hapus, atau jalankan di SaTScan.</translation>
</message>
<message>
<source>There is no latitude followed by a longitude on {where}. Correct the file or, for coordinates in a plane, set CoordinatesType=0.</source>
<translation>Tidak ada lintang yang diikuti bujur pada {where}. Perbaiki berkasnya atau, untuk koordinat bidang datar, atur CoordinatesType=0.</translation>
</message>
<message>
<source>The link on {where} has no length, and one of its ends has no coordinates. Give either.</source>
<translation>Ruas pada {where} tidak memiliki panjang, dan salah satu ujungnya tidak memiliki koordinat. Berikan salah satunya.</translation>
</message>
<message>
<source>{count:,} locations of {file} have no coordinates ({ids}). That changes no cluster, but their places on the map are only a sketch from the links. To map them rightly, add them to CoordinatesFile.</source>
<translation>{count:,} lokasi dalam {file} tidak memiliki koordinat ({ids}). Hal itu tidak mengubah klaster, tetapi letaknya di peta hanya sketsa berdasarkan ruas. Agar terpetakan dengan benar, tambahkan lokasi itu ke CoordinatesFile.</translation>
</message>
<message>
<source>{file} asks for a space-time analysis of cases without dates. Correct PrecisionCaseTimes or AnalysisType.</source>
<translation>{file} meminta analisis ruang-waktu atas kasus tanpa tanggal. Perbaiki PrecisionCaseTimes atau AnalysisType.</translation>
</message>
<message>
<source>Generic times are shown as dates: time 0 is {date}, and each unit is a day.</source>
<translation>Waktu generik ditampilkan sebagai tanggal: waktu 0 adalah {date}, dan setiap satuan adalah satu hari.</translation>
</message>
<message>
<source>With AdjustForWeeklyTrends=y the expected cases differ a little from SaTScan's, and so may the clusters: it blends each day's rate with the next day's, whereas here each weekday has its own.</source>
<translation>Dengan AdjustForWeeklyTrends=y, kasus harapan sedikit berbeda dari hasil SaTScan, dan klasternya pun mungkin berbeda: SaTScan memadukan angka setiap hari dengan angka hari berikutnya, sedangkan di sini setiap hari dalam seminggu memiliki angkanya sendiri.</translation>
</message>
<message>
<source>With TimeTrendAdjustmentType=5 the expected cases differ a little from SaTScan's, and so may the clusters: it applies the fitted curve one period late.</source>
<translation>Dengan TimeTrendAdjustmentType=5, kasus harapan sedikit berbeda dari hasil SaTScan, dan klasternya pun mungkin berbeda: SaTScan menerapkan kurva hasil pencocokan terlambat satu periode.</translation>
</message>
<message>
<source>Here the simulations keep each period's total, so p-values are a little smaller than SaTScan's.</source>
<translation>Di sini simulasi mempertahankan total setiap periode, sehingga nilai-p sedikit lebih kecil daripada hasil SaTScan.</translation>
</message>
<message>
<source>Here a cluster needs two measurements. SaTScan may also report a location that has only one.</source>
<translation>Di sini klaster memerlukan dua pengukuran. SaTScan dapat juga melaporkan lokasi yang hanya memiliki satu.</translation>
</message>
<message>
<source>The date is outside the study period on {where} (a total of {count:,}).</source>
<translation>Tanggal berada di luar periode studi pada {where} (total {count:,}).</translation>
</message>
<message>
<source>{file} counts nobody in the study period and area. Check StartDate, EndDate and the ids.</source>
<translation>{file} tidak mencacah seorang pun dalam periode dan wilayah studi. Periksa StartDate, EndDate, dan id-nya.</translation>
</message>
<message>
<source>The Bernoulli model has no covariates, so those in {file} are not used.</source>
<translation>Model Bernoulli tidak memiliki kovariat, sehingga kovariat dalam {file} tidak dipakai.</translation>
</message>
<message>
<source>{file} lacks the location on {where}: {ids}.</source>
<translation>{file} tidak memuat lokasi pada {where}: {ids}.</translation>
</message>
<message>
<source>{problem} Correct the files, or set {setting}=1 to leave such lines out.</source>
<translation>{problem} Perbaiki berkasnya, atau atur {setting}=1 untuk mengeluarkan baris semacam itu.</translation>
</message>
<message>
<source>{problem} Such lines are left out.</source>
<translation>{problem} Baris semacam itu dikeluarkan.</translation>
</message>
<message>
<source>The population has no covariates, so the further columns of {file} are not used.</source>
<translation>Populasi tidak memiliki kovariat, sehingga kolom selebihnya dalam {file} tidak dipakai.</translation>
</message>
<message>
<source>The covariates on {where} are nowhere in {file}. Both files need the same ones, written alike, and the cases have a date before them unless PrecisionCaseTimes is 0.</source>
<translation>Kovariat pada {where} tidak ditemukan dalam {file}. Kedua berkas harus memuat kovariat yang sama, dengan penulisan yang sama, dan pada kasus kovariat didahului tanggal kecuali PrecisionCaseTimes bernilai 0.</translation>
</message>
<message>
<source>{file} lacks {count:,} figures that other locations have, such as for {id} on {date}. As in SaTScan, the population is 0 then.</source>
<translation>{file} tidak memuat {count:,} angka yang dimiliki lokasi lain, misalnya untuk {id} pada {date}. Seperti di SaTScan, populasinya dianggap 0 pada saat itu.</translation>
</message>
<message>
<source>line {line} of {file}</source>
<translation>baris {line} dalam {file}</translation>
</message>
<message>
<source>{count:,} lines of {file} ({lines})</source>
<translation>{count:,} baris dalam {file} ({lines})</translation>
</message>
<message>
<source>Column {column} is missing on {where}. Fill it in, or check that ModelType and PrecisionCaseTimes fit the file.</source>
<translation>Kolom {column} tidak ada pada {where}. Isi kolom itu, atau periksa apakah ModelType dan PrecisionCaseTimes sesuai dengan berkasnya.</translation>
</message>
<message>
<source>a number</source>
<translation>bilangan</translation>
</message>
<message>
<source>a number that is not negative</source>
<translation>bilangan yang tidak negatif</translation>
</message>
<message>
<source>a whole number from 0 up</source>
<translation>bilangan bulat mulai dari 0</translation>
</message>
<message>
<source>a whole number</source>
<translation>bilangan bulat</translation>
</message>
<message>
<source>a date such as 2024/3/31</source>
<translation>tanggal seperti 2024/3/31</translation>
</message>
<message>
<source>Column {column} holds {values} on {where}, but must hold {wanted}. Correct the file.</source>
<translation>Kolom {column} berisi {values} pada {where}, padahal harus berisi {wanted}. Perbaiki berkasnya.</translation>
</message>
<message>
<source>{file} is empty. Check the setting {setting}.</source>
<translation>{file} kosong. Periksa pengaturan {setting}.</translation>
</message>
<message>
<source>SaTScan could not run this analysis. {reason}</source>
<translation>SaTScan tidak akan dapat menjalankan analisis ini. {reason}</translation>
</message>
<message>
<source>It has no ellipses on longitudes and latitudes: reproject the layer, or use circles.</source>
<translation>SaTScan tidak mendukung elips pada bujur dan lintang: proyeksikan ulang lapisan, atau gunakan lingkaran.</translation>
</message>
<message>
<source>Set {setting} to 0, 0.5 or 1.</source>
<translation>Atur {setting} ke 0; 0,5; atau 1.</translation>
</message>
<message>
<source>Set {setting} to 2 or more.</source>
<translation>Atur {setting} ke 2 atau lebih.</translation>
</message>
<message>
<source>It cannot combine these values of {one} and {other}. Change one of them.</source>
<translation>SaTScan tidak dapat menggabungkan nilai {one} dan {other} ini. Ubah salah satunya.</translation>
</message>
<message>
<source>Under this model, let clusters last at most {limit}% of the study period.</source>
<translation>Dengan model ini, batasi lama klaster paling banyak {limit}% dari periode studi.</translation>
</message>
<message>
<source>SaTScan cannot allow for overdispersion. It will find the same clusters, with smaller p-values.</source>
<translation>SaTScan tidak dapat memperhitungkan overdispersi. SaTScan akan menemukan klaster yang sama, dengan nilai-p lebih kecil.</translation>
</message>
<message>
<source>The population file holds our expected cases, already adjusted for time, and not people.</source>
<translation>Berkas populasi memuat kasus harapan yang dihitung di sini, yang sudah disesuaikan terhadap waktu, bukan jumlah orang.</translation>
</message>
<message>
<source>SaTScan's simulations will not keep each period's total, so its p-values will be a little larger.</source>
<translation>Simulasi SaTScan tidak akan mempertahankan total setiap periode, sehingga nilai-p-nya akan sedikit lebih besar.</translation>
</message>
<message>
<source>The links form loops. SaTScan 10.3 measures along the first route that it finds, which is not always the shortest, so its clusters may differ from those found here.</source>
<translation>Ruas-ruas itu membentuk lingkar. SaTScan 10.3 mengukur sepanjang rute pertama yang ditemukannya, yang tidak selalu terpendek, sehingga klasternya mungkin berbeda dari yang ditemukan di sini.</translation>
</message>
<message>
<source>SaTScan centres windows on the junctions too, so it may find somewhat stronger clusters.</source>
<translation>SaTScan juga memusatkan jendela pada persimpangan, sehingga mungkin menemukan klaster yang agak lebih kuat.</translation>
</message>
<message>
<source>SaTScan has its own rule for secondary clusters in space and time, so after the most likely one its list may differ. To get the same list here, choose that rule under {setting}.</source>
<translation>SaTScan memiliki aturan sendiri untuk klaster sekunder dalam ruang dan waktu, sehingga setelah klaster yang paling mungkin, daftarnya dapat berbeda. Untuk memperoleh daftar yang sama di sini, pilih aturan itu pada {setting}.</translation>
</message>
<message>
<source>{file} has {setting}="{value}", which is not a valid setting. Correct it, here or in SaTScan.</source>
<translation>{file} memuat {setting}="{value}", yang bukan pengaturan yang valid. Perbaiki, di sini atau di SaTScan.</translation>
</message>
<message>
<source>{file} has {setting}="{value}", but there is no such file. Put it in the folder {folder}, or correct the setting.</source>
<translation>{file} memuat {setting}="{value}", tetapi berkas itu tidak ada. Letakkan berkasnya di folder {folder}, atau perbaiki pengaturannya.</translation>
</message>
<message>
<source>{file} is larger than the limit of {limit:,} MB. Add up its rows by location and date.</source>
<translation>{file} melebihi batas {limit:,} MB. Jumlahkan barisnya menurut lokasi dan tanggal.</translation>
</message>
<message>
<source>{file} cannot be read ({reason}). Check its name and that no other program has locked it.</source>
<translation>{file} tidak dapat dibaca ({reason}). Periksa namanya dan pastikan tidak ada program lain yang menguncinya.</translation>
</message>
<message>
<source>{file} is not a SaTScan parameter file. Choose the .prm file that SaTScan saved for the analysis.</source>
<translation>{file} bukan berkas parameter SaTScan. Pilih berkas .prm yang disimpan SaTScan untuk analisis itu.</translation>
</message>
<message>
<source>{file} asks for what Hotspot Statistics cannot do, and the result would differ without it: {settings}. Change these settings, or run this analysis in SaTScan.</source>
<translation>{file} meminta hal yang tidak dapat dilakukan Hotspot Statistics, dan hasilnya akan berbeda tanpa hal itu: {settings}. Ubah pengaturan ini, atau jalankan analisis ini di SaTScan.</translation>
</message>
<message>
<source>These settings ask SaTScan for further output, which is not made here: {settings}. The clusters that are reported are the same without them.</source>
<translation>Pengaturan ini meminta keluaran tambahan dari SaTScan, yang tidak dibuat di sini: {settings}. Klaster yang dilaporkan tetap sama tanpa pengaturan itu.</translation>
</message>
<message>
<source>With {settings} SaTScan may stop its simulations early or give a Gumbel p-value. Here all simulations are run and the p-value is their rank; the field p_gumbel has the Gumbel one.</source>
<translation>Dengan {settings}, SaTScan dapat menghentikan simulasi lebih awal atau memberikan nilai-p Gumbel. Di sini semua simulasi dijalankan dan nilai-p berasal dari peringkatnya; kolom p_gumbel memuat nilai-p Gumbel.</translation>
</message>
<message>
<source>{settings} is not used: recurrence intervals are for one analysis in each period.</source>
<translation>{settings} tidak dipakai: interval perulangan berlaku untuk satu analisis dalam setiap periode.</translation>
</message>
<message>
<source>{settings} is not used, so every run gives the same p-values.</source>
<translation>{settings} tidak dipakai, sehingga setiap kali dijalankan nilai-p-nya sama.</translation>
</message>
<message>
<source>These settings are not among those of SaTScan 10.3 and were not used: {settings}. Check their spelling, and whether they matter to the analysis.</source>
<translation>Pengaturan ini tidak termasuk pengaturan SaTScan 10.3 dan tidak dipakai: {settings}. Periksa ejaannya, dan apakah berpengaruh pada analisis.</translation>
</message>
<message>
<source>SaTScan needs unique ids without quotes or line breaks, so "{old}" is "{new}" ({count:,} changed in all).</source>
<translation>SaTScan memerlukan id unik tanpa tanda kutip atau pindah baris, sehingga "{old}" menjadi "{new}" (seluruhnya {count:,} diubah).</translation>
</message>
<message>
<source>The files cannot be saved in {folder} ({reason}). Choose another folder.</source>
<translation>Berkas tidak dapat disimpan di {folder} ({reason}). Pilih folder lain.</translation>
</message>
<message>
<source>{field}: "{value}" was read as {date}, and the others likewise.</source>
<translation>{field}: "{value}" dibaca sebagai {date}, dan yang lain dengan cara yang sama.</translation>
</message>
<message>
<source>{field} mixes real dates and text, as when a spreadsheet has swapped the day and the month of some. They were read as they are. Check whether {stored} should be {meant}.</source>
<translation>{field} mencampur tanggal sebenarnya dan teks, seperti ketika program lembar kerja menukar hari dan bulan pada sebagian tanggal. Semuanya dibaca apa adanya. Periksa apakah {stored} seharusnya {meant}.</translation>
</message>
<message>
<source>In {field}, a spreadsheet seems to have swapped the day and the month wherever the day is 12 or less. They were swapped back: {stored} was read as {meant}, and the others likewise. Check the source.</source>
<translation>Dalam {field}, program lembar kerja tampaknya menukar hari dan bulan setiap kali harinya 12 atau kurang. Keduanya ditukar kembali: {stored} dibaca sebagai {meant}, begitu pula yang lain. Periksa sumbernya.</translation>
</message>
<message>
<source>{field} holds {values} for {rows}, which cannot be read as dates like the others. Correct them: the form 2024-03-31 always works.</source>
<translation>{field} berisi {values} untuk {rows}, yang tidak dapat dibaca sebagai tanggal seperti yang lain. Perbaiki: format 2024-03-31 selalu dapat dibaca.</translation>
</message>
<message>
<source>{field} is ambiguous: "{value}" could be {one} or {other}, and no other date in the column settles it. Set {setting} to say whether the day, the month or the year comes first, or write the dates like 2024-03-31.</source>
<translation>{field} ambigu: "{value}" dapat berarti {one} atau {other}, dan tidak ada tanggal lain dalam kolom itu yang memastikannya. Atur {setting} untuk menyatakan apakah hari, bulan, atau tahun yang ditulis lebih dahulu, atau tulis tanggal seperti 2024-03-31.</translation>
</message>
<message>
<source>The file "{name}" cannot be read near line {line}. Look there for an unclosed quotation mark.</source>
<translation>Berkas "{name}" tidak dapat dibaca di sekitar baris {line}. Cari tanda kutip yang tidak ditutup di sana.</translation>
</message>
<message>
<source>{field} is ambiguous: "{text}" could be {small:.12g} or {large:.12g}. Store the column as numbers instead of text, or write it without thousands separators and with a number of decimals other than three.</source>
<translation>{field} ambigu: "{text}" dapat berarti {small:.12g} atau {large:.12g}. Simpan kolom sebagai bilangan, bukan teks, atau tulis tanpa pemisah ribuan dan dengan jumlah desimal selain tiga.</translation>
</message>
<message>
<source>groups of three digits are read as thousands</source>
<translation>kelompok tiga digit dibaca sebagai ribuan</translation>
</message>
<message>
<source>the comma is read as the decimal mark</source>
<translation>koma dibaca sebagai tanda desimal</translation>
</message>
<message>
<source>percentages are read as fractions</source>
<translation>persentase dibaca sebagai pecahan</translation>
</message>
<message>
<source>In {field} {how}: "{text}" is {value:.12g}.</source>
<translation>Dalam {field}, {how}: "{text}" berarti {value:.12g}.</translation>
</message>
<message>
<source>{field} holds {values} for {rows}. The analysis needs exact figures: get the unsuppressed ones, or merge these areas with their neighbours.</source>
<translation>{field} berisi {values} untuk {rows}. Analisis memerlukan angka pasti: dapatkan angka yang tidak disamarkan, atau gabungkan wilayah ini dengan tetangganya.</translation>
</message>
<message>
<source>{field} holds {values}, which is not a number, for {rows}. Correct or empty those cells, or choose another field.</source>
<translation>{field} berisi {values}, yang bukan bilangan, untuk {rows}. Perbaiki atau kosongkan sel tersebut, atau pilih kolom lain.</translation>
</message>
<message>
<source>{field} mixes decimal points and decimal commas: {values}, for {rows}, does not fit the other rows. Write all its numbers in one way.</source>
<translation>{field} mencampur titik desimal dan koma desimal: {values}, untuk {rows}, tidak sesuai dengan baris lain. Tulis semua bilangannya dengan satu cara.</translation>
</message>
<message>
<source>The headings {headings} do not say which period they are for. Choose only fields that are named like 2023, March 2023 or 2023-03-31. If they name only months, give {year} too.</source>
<translation>Judul kolom {headings} tidak menyebutkan periodenya. Pilih hanya kolom yang namanya seperti 2023, Maret 2023, atau 2023-03-31. Jika hanya menyebut bulan, berikan juga {year}.</translation>
</message>
<message>
<source>The year, month and day of {rows} make no date: {values}. Correct them, and give the year four digits.</source>
<translation>Tahun, bulan, dan hari pada {rows} tidak membentuk tanggal: {values}. Perbaiki, dan tulis tahun dengan empat angka.</translation>
</message>
<message>
<source>"{layer}" has {count:,} rows, and the limit is {limit:,}. Reduce them: filter the layer, or sum its rows by location first.</source>
<translation>"{layer}" memiliki {count:,} baris, sedangkan batasnya {limit:,}. Kurangi: saring lapisan, atau jumlahkan dahulu barisnya menurut lokasi.</translation>
</message>
<message>
<source>"{layer}" has {rows:,} rows of {fields:,} fields to read, and the limit is {limit:,} cells. Filter the layer, or use fewer fields.</source>
<translation>"{layer}" memiliki {rows:,} baris dengan {fields:,} kolom yang perlu dibaca, sedangkan batasnya {limit:,} sel. Saring lapisan, atau gunakan lebih sedikit kolom.</translation>
</message>
<message>
<source>There are {count:,} locations, and the limit is {limit:,}. Reduce them: count the rows into areas, or analyse one region at a time.</source>
<translation>Ada {count:,} lokasi, sedangkan batasnya {limit:,}. Kurangi: cacah baris per wilayah, atau analisis daerah satu per satu.</translation>
</message>
<message>
<source>There are more than {limit:,} pairs of neighbours, which is the limit. Reduce the tolerance, or merge the features that lie on top of each other.</source>
<translation>Ada lebih dari {limit:,} pasangan tetangga, yang merupakan batasnya. Kurangi toleransi, atau gabungkan fitur yang saling bertumpuk.</translation>
</message>
<message>
<source>The polygons have {count:,} vertices, and the limit is {limit:,}. Simplify them, or choose Delaunay neighbours.</source>
<translation>Poligon-poligon itu memiliki {count:,} titik sudut, sedangkan batasnya {limit:,}. Sederhanakan poligonnya, atau pilih tetangga Delaunay.</translation>
</message>
<message>
<source>There are {count:,} locations, and the limit for smoothing towards neighbours is {limit:,}. Analyse one region at a time, or set {setting} to the whole map.</source>
<translation>Ada {count:,} lokasi, sedangkan batas penghalusan ke arah tetangga adalah {limit:,}. Analisis satu wilayah demi satu, atau atur {setting} ke seluruh peta.</translation>
</message>
<message>
<source>There are {strata:,} categories at each of {locations:,} locations, and the limit is {limit:,} in all. Reduce them: use fewer fields, or merge categories, as ages are merged into groups.</source>
<translation>Ada {strata:,} kategori di masing-masing dari {locations:,} lokasi, sedangkan batas totalnya {limit:,}. Kurangi: gunakan lebih sedikit kolom, atau gabungkan kategori, seperti umur digabung menjadi kelompok umur.</translation>
</message>
<message>
<source>{field} has {count:,} categories, and the limit is {limit:,}. Merge some of them or, for measurements, use the normal model.</source>
<translation>{field} memiliki {count:,} kategori, sedangkan batasnya {limit:,}. Gabungkan sebagian atau, untuk hasil pengukuran, gunakan model normal.</translation>
</message>
<message>
<source>{field} makes {count:,} data sets, and the limit is {limit:,}. Check the field, or merge some of them.</source>
<translation>{field} menghasilkan {count:,} kumpulan data, sedangkan batasnya {limit:,}. Periksa kolomnya, atau gabungkan sebagian.</translation>
</message>
<message>
<source>There are {places:,} places by {periods:,} dates or periods, and the limit is {limit:,} in all. Count the rows into areas, use longer periods, or shorten the study period.</source>
<translation>Ada {places:,} tempat kali {periods:,} tanggal atau periode, sedangkan batas totalnya {limit:,}. Cacah baris per wilayah, gunakan periode yang lebih panjang, atau perpendek periode studi.</translation>
</message>
<message>
<source>This needs the Python package {package}, version {version} or later. Install it with `python -m pip install "{package}&gt;={version}"` (on Windows, in the OSGeo4W Shell), then restart QGIS.</source>
<translation>Ini memerlukan paket Python {package}, versi {version} atau lebih baru. Pasang dengan `python -m pip install "{package}&gt;={version}"` (di Windows, dalam OSGeo4W Shell), lalu mulai ulang QGIS.</translation>
</message>
<message>
<source>There are too few sites: {count}, where this test needs at least 3.</source>
<translation>Tapak terlalu sedikit: {count}, sedangkan uji ini memerlukan sedikitnya 3.</translation>
</message>
<message>
<source>{small:,} of {cells:,} cells are less than half the size of the largest. Small cells tend to lack everything, which the chi-square test mistakes for association. Use smaller cells, or a rectangle.</source>
<translation>{small:,} dari {cells:,} sel berukuran kurang dari separuh sel terbesar. Sel kecil cenderung tidak berisi apa pun, dan uji khi-kuadrat keliru menganggapnya sebagai asosiasi. Gunakan sel yang lebih kecil, atau persegi panjang.</translation>
</message>
<message>
<source>The first kind</source>
<translation>Jenis pertama</translation>
</message>
<message>
<source>The second kind</source>
<translation>Jenis kedua</translation>
</message>
<message>
<source>{kind} is present in every cell or in none, so presence cannot be tested and there is no verdict. Use smaller cells, or read the correlation of the counts.</source>
<translation>{kind} ada di setiap sel atau tidak ada di sel mana pun, sehingga keberadaannya tidak dapat diuji dan tidak ada kesimpulan. Gunakan sel yang lebih kecil, atau baca korelasi cacahnya.</translation>
</message>
<message>
<source>An expected count in the table of presence is below 5, which spoils the chi-square p-value. The verdict does not rest on it.</source>
<translation>Ada cacah harapan di bawah 5 dalam tabel keberadaan, yang membuat nilai-p khi-kuadrat tidak andal. Kesimpulan tidak didasarkan padanya.</translation>
</message>
<message>
<source>{field} must hold one value for each point.</source>
<translation>{field} harus berisi satu nilai untuk setiap titik.</translation>
</message>
<message>
<source>Association needs at least two species or types, and there are {count}.</source>
<translation>Asosiasi memerlukan sedikitnya dua spesies atau jenis, sedangkan yang ada {count}.</translation>
</message>
<message>
<source>There are too few sites: {count}, where this method needs at least 2.</source>
<translation>Tapak terlalu sedikit: {count}, sedangkan metode ini memerlukan sedikitnya 2.</translation>
</message>
<message>
<source>There are {species:,} species or types at {sites:,} sites. The limits are {most:,} species, and {records:,} species times sites. Check that the type is not an id, merge rare types or use larger cells.</source>
<translation>Ada {species:,} spesies atau jenis di {sites:,} tapak. Batasnya {most:,} spesies, dan {records:,} untuk spesies dikali tapak. Pastikan jenisnya bukan id, gabungkan jenis yang langka, atau gunakan sel yang lebih besar.</translation>
</message>
<message>
<source>Present at every site or at none, and so of no use: {names}.</source>
<translation>Ada di setiap tapak atau tidak ada di tapak mana pun, sehingga tidak berguna: {names}.</translation>
</message>
<message>
<source>Among {pairs:,} pairs of species some pass the test by chance, and none here is strong enough to rule that out. The groups may mean nothing. Turn on {setting} to allow for the number of pairs.</source>
<translation>Di antara {pairs:,} pasangan spesies, sebagian lolos uji secara kebetulan, dan di sini tidak ada yang cukup kuat untuk menepis kemungkinan itu. Kelompoknya mungkin tidak bermakna. Aktifkan {setting} untuk memperhitungkan jumlah pasangan.</translation>
</message>
<message>
<source>Splits made among fewer than 20 sites, where the chi-square test is rough: {count}. Read them as a description, or raise {setting}.</source>
<translation>Pemisahan yang dilakukan pada kurang dari 20 tapak, yang uji khi-kuadratnya hanya perkiraan kasar: {count}. Bacalah sebagai deskripsi, atau naikkan {setting}.</translation>
</message>
<message>
<source>{field} has no population inside the study area. Check that it covers the same region, and its CRS.</source>
<translation>{field} tidak memiliki populasi di dalam wilayah studi. Periksa apakah daerah yang dicakupnya sama, dan periksa CRS-nya.</translation>
</message>
<message>
<source>{field} has people but no area for {rows}. Repair those polygons, or leave them out.</source>
<translation>{field} memiliki penduduk tetapi tidak memiliki luas untuk {rows}. Perbaiki poligon tersebut, atau keluarkan.</translation>
</message>
<message>
<source>All the baseline's population is in one cell, so there is nothing to compare. Use smaller cells.</source>
<translation>Seluruh populasi acuan berada dalam satu sel, sehingga tidak ada yang dapat dibandingkan. Gunakan sel yang lebih kecil.</translation>
</message>
<message>
<source>The grid has {cells:,} cells for {points:,} points, so nearly all are empty and the test can find little. Use larger cells.</source>
<translation>Grid memiliki {cells:,} sel untuk {points:,} titik, sehingga hampir semuanya kosong dan uji ini sulit menemukan apa pun. Gunakan sel yang lebih besar.</translation>
</message>
<message>
<source>Each baseline point puts all its population in one cell. If the points are the centres of areas that are not much smaller than the cells, that alone makes the incidents look clustered: give the areas as polygons.</source>
<translation>Setiap titik acuan menempatkan seluruh populasinya dalam satu sel. Jika titik itu adalah pusat wilayah yang tidak jauh lebih kecil daripada sel, hal itu saja sudah membuat kejadian tampak mengelompok: berikan wilayahnya sebagai poligon.</translation>
</message>
<message>
<source>The baseline's {count:,} points are taken as the whole population. If they are a sample, such as controls, their own chance variation makes the incidents look more clustered than they are: use the nearest-neighbour test, which allows for it.</source>
<translation>Sebanyak {count:,} titik acuan dianggap sebagai seluruh populasi. Jika titik itu berupa sampel, seperti kontrol, variasi kebetulannya sendiri membuat kejadian tampak lebih mengelompok daripada sebenarnya: gunakan uji tetangga terdekat, yang memperhitungkan hal itu.</translation>
</message>
<message>
<source>The first layer (A) is more clustered than this null model assumes: its counts vary about {times:,.1f} times as much between places. Even unrelated points can then seem to attract or repel it, so do not rely on the p-value. Set {setting} to "Keep A, scatter B", which allows for that.</source>
<translation>Layer pertama (A) lebih mengelompok daripada asumsi model nol ini: cacahnya beragam antartempat sekitar {times:,.1f} kali lipat. Titik yang tidak berkaitan pun lalu dapat tampak menarik atau menolaknya, jadi jangan mengandalkan nilai-p. Atur {setting} ke "Pertahankan A, sebar B", yang memperhitungkan hal itu.</translation>
</message>
<message>
<source>The second layer (B) is more clustered than this null model assumes: its counts vary about {times:,.1f} times as much between places. Clustered points leave wider gaps than scattered ones, which alone lengthens the distances from A and can look like repulsion. The toroidal shift keeps the clusters of both layers, but needs a rectangular study area.</source>
<translation>Layer kedua (B) lebih mengelompok daripada asumsi model nol ini: cacahnya beragam antartempat sekitar {times:,.1f} kali lipat. Titik yang mengelompok menyisakan celah lebih lebar daripada titik yang tersebar, dan itu saja sudah memperpanjang jarak dari A serta dapat tampak seperti tolakan. Pergeseran toroidal mempertahankan klaster kedua layer, tetapi memerlukan wilayah studi persegi panjang.</translation>
</message>
<message>
<source>Points of the second layer lie outside the study area: {rows}. They were kept, since one of them may be the nearest. If they should be inside, check the CRS of each layer.</source>
<translation>Ada titik lapisan kedua di luar wilayah studi: {rows}. Titik itu dipertahankan, karena salah satunya mungkin yang terdekat. Jika seharusnya berada di dalam, periksa CRS setiap lapisan.</translation>
</message>
<message>
<source>Random labelling and the toroidal shift reuse the observed points, so they have no use for a baseline. Clear {baseline}, or choose a null model that scatters points in {setting}.</source>
<translation>Pelabelan acak dan pergeseran toroidal memakai ulang titik yang teramati, sehingga tidak memerlukan acuan. Kosongkan {baseline}, atau pilih model nol yang menyebar titik pada {setting}.</translation>
</message>
<message>
<source>A toroidal shift needs a study area that is a rectangle along the map's axes, and this one fills only {share:.0%} of its bounding box. Give a rectangular extent that lies inside the observed area, or choose another null model.</source>
<translation>Pergeseran toroidal memerlukan wilayah studi berbentuk persegi panjang yang sejajar sumbu peta, sedangkan wilayah ini hanya mengisi {share:.0%} kotak pembatasnya. Berikan cakupan persegi panjang yang berada di dalam wilayah yang diamati, atau pilih model nol lain.</translation>
</message>
<message>
<source>Some points are at the same location as a point of the second layer: {rows}. They were kept, at distance 0. Check that the two layers do not hold the same records.</source>
<translation>Beberapa titik berada di lokasi yang sama dengan titik lapisan kedua: {rows}. Titik itu dipertahankan, dengan jarak 0. Pastikan kedua lapisan tidak memuat catatan yang sama.</translation>
</message>
<message>
<source>{field} is above the limit of {limit:,} for {rows}. Check the field, or use smaller cells.</source>
<translation>{field} melebihi batas {limit:,} untuk {rows}. Periksa kolomnya, atau gunakan sel yang lebih kecil.</translation>
</message>
<message>
<source>There are too few counts: {count}, where a fit needs at least 3.</source>
<translation>Data cacah terlalu sedikit: {count}, sedangkan pencocokan memerlukan sedikitnya 3.</translation>
</message>
<message>
<source>{field} is 0 everywhere, so there is nothing to fit.</source>
<translation>{field} bernilai 0 di semua tempat, sehingga tidak ada yang dapat dicocokkan.</translation>
</message>
<message>
<source>The fitted distribution cannot give some of the counts.</source>
<translation>Distribusi yang dicocokkan tidak dapat menghasilkan sebagian cacah.</translation>
</message>
<message>
<source>Too few classes are left for a chi-square test.</source>
<translation>Kelas yang tersisa terlalu sedikit untuk uji khi-kuadrat.</translation>
</message>
<message>
<source>The counts fall into too few classes to test whether the best family fits them; the ranking still holds. Use more cells or larger ones, or lower {setting}.</source>
<translation>Cacah terbagi ke dalam terlalu sedikit kelas untuk menguji kecocokan keluarga distribusi terbaik; peringkatnya tetap berlaku. Gunakan sel yang lebih banyak atau lebih besar, atau turunkan {setting}.</translation>
</message>
<message>
<source>Even the best family fits poorly, so do not read a process into its parameters.</source>
<translation>Keluarga distribusi terbaik pun kurang cocok, jadi jangan menyimpulkan suatu proses dari parameternya.</translation>
</message>
<message>
<source>These cells do not all expect the same count, because they were clipped or follow a baseline. Every family assumes that they do, so the counts look more clustered than they are. Select the whole cells (coverage 1) of a test without a baseline, and fit those.</source>
<translation>Cacah harapan sel-sel ini tidak semuanya sama, karena selnya terpotong atau mengikuti acuan. Setiap keluarga distribusi mengasumsikan cacah harapan yang sama, sehingga cacah tampak lebih mengelompok daripada sebenarnya. Pilih sel utuh (coverage 1) dari uji tanpa acuan, lalu cocokkan pada sel tersebut.</translation>
</message>
<message>
<source>A count of {largest:,.0f} is more than the number of trials.</source>
<translation>Cacah sebesar {largest:,.0f} melebihi jumlah percobaan.</translation>
</message>
<message>
<source>It needs a variance below the mean.</source>
<translation>Distribusi ini memerlukan ragam di bawah rata-rata.</translation>
</message>
<message>
<source>It needs a variance above the mean.</source>
<translation>Distribusi ini memerlukan ragam di atas rata-rata.</translation>
</message>
<message>
<source>The variance is too large for clusters so small. Use more trials.</source>
<translation>Ragam terlalu besar untuk klaster sekecil itu. Gunakan lebih banyak percobaan.</translation>
</message>
<message>
<source>With one trial it is the Poisson distribution.</source>
<translation>Dengan satu percobaan, distribusi ini sama dengan distribusi Poisson.</translation>
</message>
<message>
<source>At its best it is the negative binomial: k tends to 0.</source>
<translation>Bentuk terbaiknya adalah binomial negatif: k mendekati 0.</translation>
</message>
<message>
<source>At its best it is the Neyman type A: k has no upper bound.</source>
<translation>Bentuk terbaiknya adalah Neyman tipe A: k tidak memiliki batas atas.</translation>
</message>
<message>
<source>It needs a skewness between the Neyman type A's and the negative binomial's.</source>
<translation>Distribusi ini memerlukan kemencengan di antara kemencengan Neyman tipe A dan binomial negatif.</translation>
</message>
<message>
<source>No formula gives the distances to expect in a baseline population. Set {setting} to 999.</source>
<translation>Tidak ada rumus untuk jarak yang diharapkan dalam populasi acuan. Atur {setting} ke 999.</translation>
</message>
<message>
<source>Donnelly's correction was made for compact areas with a simple outline, and this one is long or ragged. Rely on the simulated p-value, not on the ratio and Z.</source>
<translation>Koreksi Donnelly dibuat untuk wilayah kompak dengan batas sederhana, sedangkan wilayah ini memanjang atau berlekuk-lekuk. Andalkan nilai-p simulasi, bukan rasio dan Z.</translation>
</message>
<message>
<source>Without simulations or an edge correction the test leans towards a verdict of regular, because points near the boundary have fewer neighbours. Set {setting} to 999.</source>
<translation>Tanpa simulasi atau koreksi tepi, uji ini condong ke kesimpulan teratur, karena titik di dekat batas memiliki lebih sedikit tetangga. Atur {setting} ke 999.</translation>
</message>
<message>
<source>The baseline's {count:,} points are not where the incidents were recorded, and are too few to stand for where people live. Simulated incidents pile up on them, so the distances cannot be compared and the verdict is unreliable. Give the baseline as polygons.</source>
<translation>Sebanyak {count:,} titik acuan tidak berada di tempat kejadian dicatat, dan terlalu sedikit untuk mewakili tempat tinggal penduduk. Kejadian simulasi menumpuk di titik itu, sehingga jarak tidak dapat dibandingkan dan kesimpulannya tidak andal. Berikan acuan sebagai poligon.</translation>
</message>
<message>
<source>The baseline has no population where {share:.0%} of the points are: {rows}. Give a baseline that covers the study area. If it is a layer of points, use larger cells, or polygons in its place.</source>
<translation>Acuan tidak memiliki populasi di tempat {share:.0%} titik berada: {rows}. Berikan acuan yang mencakup wilayah studi. Jika acuannya lapisan titik, gunakan sel yang lebih besar, atau ganti dengan poligon.</translation>
</message>
<message>
<source>Points where the baseline has no population were left out: {left_out}. Check that it covers the area.</source>
<translation>Titik di tempat yang tidak memiliki populasi acuan dikeluarkan: {left_out}. Pastikan acuan mencakup wilayahnya.</translation>
</message>
<message>
<source>the second layer</source>
<translation>lapisan kedua</translation>
</message>
<message>
<source>the input</source>
<translation>masukan</translation>
</message>
<message>
<source>There are too few points: {count} of {layer} to analyse, where this test needs at least {fewest}. Check the selection, the study area and the CRS of each layer.</source>
<translation>Titik terlalu sedikit: {count} dari {layer} untuk dianalisis, sedangkan uji ini memerlukan sedikitnya {fewest}. Periksa seleksi, wilayah studi, dan CRS setiap lapisan.</translation>
</message>
<message>
<source>There are {count:,} points, and the limit is {limit:,}. Analyse one region or period at a time.</source>
<translation>Ada {count:,} titik, sedangkan batasnya {limit:,}. Analisis daerah atau periode satu per satu.</translation>
</message>
<message>
<source>No study area was given, so the convex hull of the points stands in for it. The hull takes in places where no point could be, such as water, and leaves out empty land around the edge; either can change the verdict. Give the boundary of the area that was observed.</source>
<translation>Wilayah studi tidak diberikan, sehingga selubung cembung (convex hull) titik-titik dipakai sebagai gantinya. Selubung itu mencakup tempat yang mustahil memiliki titik, seperti perairan, dan tidak mencakup lahan kosong di sekitar tepi; keduanya dapat mengubah kesimpulan. Berikan batas wilayah yang diamati.</translation>
</message>
<message>
<source>With as few points as {count}, only a very strong pattern can be told from chance. A verdict of no pattern says little.</source>
<translation>Dengan hanya {count} titik, hanya pola yang sangat kuat yang dapat dibedakan dari kebetulan. Kesimpulan tanpa pola tidak banyak berarti.</translation>
</message>
<message>
<source>Every point of {layer} is outside the study area: {rows}. Check the area, and the CRS of each layer.</source>
<translation>Semua titik {layer} berada di luar wilayah studi: {rows}. Periksa wilayahnya, dan CRS setiap lapisan.</translation>
</message>
<message>
<source>Points of {layer} outside the study area were left out: {left_out}. Widen the area if they belong in it.</source>
<translation>Titik {layer} di luar wilayah studi dikeluarkan: {left_out}. Perluas wilayahnya jika titik itu seharusnya termasuk.</translation>
</message>
<message>
<source>{count:,} of the {total:,} points of {layer} are at the same location as another: {rows}. They were kept, and make the pattern look more clustered. If they are duplicates, or were placed at the centre of a street or postcode, remove or correct them. If they are real, give the addresses as the baseline.</source>
<translation>{count:,} dari {total:,} titik {layer} berada di lokasi yang sama dengan titik lain: {rows}. Titik itu dipertahankan, dan membuat pola tampak lebih mengelompok. Jika berupa duplikat, atau ditempatkan di pusat jalan atau kode pos, hapus atau perbaiki. Jika memang benar, berikan alamat-alamat sebagai acuan.</translation>
</message>
<message>
<source>Points of {layer} are at the same location as another: {rows}. They were kept. Check that they are not one record entered twice.</source>
<translation>Ada titik {layer} di lokasi yang sama dengan titik lain: {rows}. Titik itu dipertahankan. Pastikan itu bukan satu catatan yang dimasukkan dua kali.</translation>
</message>
<message>
<source>The expected count is below 5 in {small:,} of {cells:,} cells, which spoils the chi-square and Z tests. Quote the simulated p-value, on which the verdict rests.</source>
<translation>Cacah harapan di bawah 5 pada {small:,} dari {cells:,} sel, yang membuat uji khi-kuadrat dan uji Z tidak andal. Kutiplah nilai-p simulasi, yang menjadi dasar kesimpulan.</translation>
</message>
<message>
<source>The expected count is below 5 in {small:,} of {cells:,} cells, which spoils the chi-square test on which the verdict rests. Use larger cells, or set {setting} to 999.</source>
<translation>Cacah harapan di bawah 5 pada {small:,} dari {cells:,} sel, sehingga uji khi-kuadrat yang menjadi dasar kesimpulan tidak andal. Gunakan sel yang lebih besar, atau atur {setting} ke 999.</translation>
</message>
<message>
<source>{share:.0%} of the chi-square comes from single points in slivers of cells that expect almost none. Check that the verdict holds with another size of cell.</source>
<translation>{share:.0%} dari khi-kuadrat berasal dari titik tunggal dalam serpihan sel yang cacah harapannya hampir nol. Periksa apakah kesimpulan tetap berlaku dengan ukuran sel lain.</translation>
</message>
<message>
<source>On the grid of {side} by {side} cells: {reason}</source>
<translation>Pada grid {side} kali {side} sel: {reason}</translation>
</message>
<message>
<source>{count} simulations can test each grid, but not {grids} grids together, so the overall verdict cannot be significant. Use at least {needed:,} simulations, or fewer grids.</source>
<translation>{count} simulasi dapat menguji setiap grid, tetapi tidak {grids} grid sekaligus, sehingga kesimpulan keseluruhan tidak mungkin signifikan. Gunakan sedikitnya {needed:,} simulasi, atau kurangi grid.</translation>
</message>
<message>
<source>With {count} simulations nothing can be significant at {alpha:g}. Raise {setting} to {needed:,} or more.</source>
<translation>Dengan {count} simulasi, tidak ada yang dapat signifikan pada {alpha:g}. Naikkan {setting} menjadi {needed:,} atau lebih.</translation>
</message>
<message>
<source>Only {placed:,} of {count:,} points found room at least {gap:,.4g} apart. Reduce {distance} or {setting}.</source>
<translation>Hanya {placed:,} dari {count:,} titik yang mendapat tempat dengan jarak antartitik sedikitnya {gap:,.4g}. Kurangi {distance} atau {setting}.</translation>
</message>
<message>
<source>With a spread of {spread:,.4g} nearly every point falls outside the study area. Reduce {setting}.</source>
<translation>Dengan sebaran {spread:,.4g}, hampir semua titik jatuh di luar wilayah studi. Kurangi {setting}.</translation>
</message>
<message>
<source>{setting} was not used: it belongs to another kind of pattern.</source>
<translation>{setting} tidak dipakai: pengaturan itu untuk jenis pola lain.</translation>
</message>
<message>
<source>One of the two periods has no cases in {field}, so there is nothing to compare. Check the dates, and any filter or selection.</source>
<translation>Salah satu dari kedua periode tidak memiliki kasus dalam {field}, sehingga tidak ada yang dapat dibandingkan. Periksa tanggal, serta filter atau seleksi.</translation>
</message>
<message>
<source>There is a population in only one of the two periods for {rows}, so they are not compared, and the whole map's change leaves them out. Check whether boundaries or codes changed.</source>
<translation>Populasi hanya ada pada salah satu dari kedua periode untuk {rows}, sehingga tidak dibandingkan, dan tidak disertakan dalam perubahan seluruh peta. Periksa apakah batas atau kodenya berubah.</translation>
</message>
<message>
<source>The changes are overdispersed: they vary between locations {ratio:,.1f} times as much as chance explains. A clear change may therefore be an ordinary swing that does not last. The field "unusual" marks the changes that go beyond such swings.</source>
<translation>Perubahannya mengalami overdispersi: keragamannya antarlokasi {ratio:,.1f} kali lipat dari yang dapat dijelaskan oleh kebetulan. Karena itu perubahan yang jelas mungkin hanya ayunan biasa yang tidak bertahan. Kolom "unusual" menandai perubahan yang melampaui ayunan semacam itu.</translation>
</message>
<message>
<source>{field} must have a row for each location and, if there are strata, a column for each stratum.</source>
<translation>{field} harus memiliki satu baris untuk setiap lokasi dan, jika ada strata, satu kolom untuk setiap stratum.</translation>
</message>
<message>
<source>{field} holds no cases, so there are no rates to compare. Check the field, and any filter or selection.</source>
<translation>{field} tidak berisi kasus, sehingga tidak ada angka untuk dibandingkan. Periksa kolomnya, serta filter atau seleksi.</translation>
</message>
<message>
<source>Rates need {population} or {expected}. Give one of them.</source>
<translation>Angka memerlukan {population} atau {expected}. Berikan salah satunya.</translation>
</message>
<message>
<source>The counts hardly show whether the true risks vary at all. The smoothed risks are therefore close to the average, and their intervals may be too narrow. Judge a single location by the interval of its own observed / expected.</source>
<translation>Cacahannya hampir tidak menunjukkan apakah risiko sebenarnya beragam. Karena itu risiko terhaluskan mendekati rata-rata, dan selangnya mungkin terlalu sempit. Nilailah satu lokasi menurut selang teramati / harapannya sendiri.</translation>
</message>
<message>
<source>{field} must list the neighbours of the same locations.</source>
<translation>{field} harus memuat tetangga dari lokasi yang sama.</translation>
</message>
<message>
<source>{field} is 0 in every stratum. Check that it is the right field.</source>
<translation>{field} bernilai 0 di semua stratum. Periksa apakah kolomnya benar.</translation>
</message>
<message>
<source>No case is expected in {rows}, so no risk is given there.</source>
<translation>Tidak ada kasus yang diharapkan di {rows}, sehingga tidak ada risiko yang diberikan di sana.</translation>
</message>
<message>
<source>Nobody lives in one or more strata of {rows}. The directly standardised rate uses the whole map's rate for those strata. Wider strata would avoid that.</source>
<translation>Tidak ada penduduk dalam satu atau beberapa stratum di {rows}. Angka terbakukan langsung memakai angka seluruh peta untuk stratum itu. Strata yang lebih lebar akan menghindarinya.</translation>
</message>
<message>
<source>There are cases in a stratum with no population in {rows}. The directly standardised rate cannot count them, but all other results do.</source>
<translation>Ada kasus dalam stratum tanpa populasi di {rows}. Angka terbakukan langsung tidak dapat menghitungnya, tetapi semua hasil lain menghitungnya.</translation>
</message>
<message>
<source>There is no neighbour for {rows}, so their risks are smoothed towards the whole map. To link them to the nearest location, change {setting}.</source>
<translation>Tidak ada tetangga untuk {rows}, sehingga risikonya dihaluskan ke arah seluruh peta. Untuk menghubungkannya dengan lokasi terdekat, ubah {setting}.</translation>
</message>
<message>
<source>{setting} is {value:,g}, but an adaptive bandwidth counts neighbours: give a whole number from 2 to {count:,}, the number of locations. To give a distance, turn off {adaptive}.</source>
<translation>{setting} bernilai {value:,g}, padahal lebar pita adaptif berupa jumlah tetangga: berikan bilangan bulat dari 2 sampai {count:,}, yaitu jumlah lokasi. Untuk memberikan jarak, nonaktifkan {adaptive}.</translation>
</message>
<message>
<source>There are only {count} rows for {terms} terms. With so few rows the estimates are unstable and the p-values are rough. Use fewer predictors.</source>
<translation>Hanya ada {count} baris untuk {terms} suku. Dengan baris sesedikit itu, estimasi tidak stabil dan nilai-p hanya perkiraan kasar. Kurangi prediktor.</translation>
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as a Poisson model allows. With such overdispersed counts the ordinary standard errors and p-values are too small, and call too much significant. Use the robust ones or, better, choose the negative binomial as {family}.</source>
<translation>Overdispersi: keragaman {field} {dispersion:,.1f} kali lipat dari yang diizinkan model Poisson. Dengan overdispersi seperti ini, galat baku dan nilai-p biasa terlalu kecil, dan terlalu banyak yang dinyatakan signifikan. Gunakan yang robust atau, lebih baik, pilih binomial negatif sebagai {family}.</translation>
</message>
<message>
<source>The covariance λ0 is 0: given the predictors, the two responses do not rise together, and a bivariate Poisson model cannot express a negative relation. The fit is that of two separate Poisson models.</source>
<translation>Kovarians λ0 bernilai 0: setelah prediktor diperhitungkan, kedua respons tidak naik bersama, dan model Poisson bivariat tidak dapat menyatakan hubungan negatif. Hasilnya sama dengan dua model Poisson terpisah.</translation>
</message>
<message>
<source>The covariance λ0 is as large as the marginal link allows: it equals the whole mean of a response for {rows}. The standard errors are rough at such a limit. Compare with the component link.</source>
<translation>Kovarians λ0 mencapai nilai terbesar yang dimungkinkan penghubung marginal: nilainya sama dengan seluruh rata-rata salah satu respons untuk {rows}. Pada batas seperti itu, galat baku hanya perkiraan kasar. Bandingkan dengan penghubung komponen.</translation>
</message>
<message>
<source>The counts vary no more than Poisson counts do, so the negative binomial model is the Poisson one, and theta has no finite value.</source>
<translation>Variasi cacah tidak melebihi variasi cacah Poisson, sehingga model binomial negatif sama dengan model Poisson, dan theta tidak memiliki nilai berhingga.</translation>
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as even the local negative binomial model allows. Look for outlying rows, and rely on robust or bootstrap errors, which allow for this.</source>
<translation>Overdispersi: keragaman {field} {dispersion:,.1f} kali lipat dari yang diizinkan model binomial negatif lokal sekalipun. Carilah baris pencilan, dan andalkan galat robust atau bootstrap, yang memperhitungkan hal ini.</translation>
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as the local Poisson model allows. With such overdispersed counts the model-based errors that you chose are too small, and call too much significant. Choose the negative binomial as {family}, or choose robust errors.</source>
<translation>Overdispersi: keragaman {field} {dispersion:,.1f} kali lipat dari yang diizinkan model Poisson lokal. Dengan overdispersi seperti ini, galat berbasis model yang Anda pilih terlalu kecil, dan terlalu banyak yang dinyatakan signifikan. Pilih binomial negatif sebagai {family}, atau pilih galat robust.</translation>
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as the local Poisson model allows. The robust or bootstrap errors and the permutation test allow for overdispersed counts. AICc does not: it favours too narrow a bandwidth. Choose the negative binomial as {family}, which is made for such counts.</source>
<translation>Overdispersi: keragaman {field} {dispersion:,.1f} kali lipat dari yang diizinkan model Poisson lokal. Galat robust atau bootstrap dan uji permutasi memperhitungkan overdispersi. AICc tidak: AICc cenderung memilih lebar pita yang terlalu sempit. Pilih binomial negatif sebagai {family}, yang dibuat untuk cacah seperti ini.</translation>
</message>
<message>
<source>The best bandwidth, {bandwidth:,.6g}, is the narrowest that was searched, so the local fits may be following noise. Compare with a search by another criterion, or lower {setting}.</source>
<translation>Lebar pita terbaik, {bandwidth:,.6g}, adalah yang tersempit dalam pencarian, sehingga pencocokan lokal mungkin mengikuti derau. Bandingkan dengan pencarian menurut kriteria lain, atau turunkan {setting}.</translation>
</message>
<message>
<source>The predictors are nearly collinear around {rows}, with a condition number above {limit:g}. Their separate effects are poorly determined there. Widen the bandwidth, or leave out a predictor.</source>
<translation>Prediktor hampir kolinear di sekitar {rows}, dengan bilangan kondisi di atas {limit:g}. Pengaruh masing-masing sulit ditentukan di sana. Perbesar lebar pita, atau keluarkan satu prediktor.</translation>
</message>
<message>
<source>Most bootstrap samples could not be fitted around {rows}, so nothing is tested there. Widen the bandwidth, or choose robust errors.</source>
<translation>Sebagian besar sampel bootstrap tidak dapat dicocokkan di sekitar {rows}, sehingga tidak ada yang diuji di sana. Perbesar lebar pita, atau pilih galat robust.</translation>
</message>
<message>
<source>The cross-validation score is empty, because some location cannot be fitted without its own row. That is a sign of too narrow a bandwidth.</source>
<translation>Skor validasi silang kosong, karena ada lokasi yang tidak dapat dicocokkan tanpa barisnya sendiri. Itu tanda lebar pita terlalu sempit.</translation>
</message>
<message>
<source>This run would need about {needed:,.0f} GB of memory, and the limit is {limit:,.0f} GB. Use fewer predictors and categories, or a narrower bandwidth.</source>
<translation>Proses ini akan memerlukan memori sekitar {needed:,.0f} GB, sedangkan batasnya {limit:,.0f} GB. Kurangi prediktor dan kategori, atau gunakan lebar pita yang lebih sempit.</translation>
</message>
<message>
<source>Some local fits failed, and their results are empty: {reason}. The statistics of the whole model need every fit, so they are empty too. Widen the bandwidth, or let it be searched for.</source>
<translation>Beberapa pencocokan lokal gagal, dan hasilnya kosong: {reason}. Statistik keseluruhan model memerlukan semua pencocokan, sehingga ikut kosong. Perbesar lebar pita, atau biarkan dicari otomatis.</translation>
</message>
<message>
<source>The search skipped the bandwidth {bandwidth:,.6g}, and narrower ones with the same fault: {reason}.</source>
<translation>Pencarian melewati lebar pita {bandwidth:,.6g}, serta yang lebih sempit dengan masalah yang sama: {reason}.</translation>
</message>
<message>
<source>No local model can be fitted with the bandwidth {bandwidth:,.6g}: {reason}. Widen the bandwidth, or let it be searched for.</source>
<translation>Tidak ada model lokal yang dapat dicocokkan dengan lebar pita {bandwidth:,.6g}: {reason}. Perbesar lebar pita, atau biarkan dicari otomatis.</translation>
</message>
<message>
<source>There are too few rows to judge any bandwidth up to {bandwidth:,.6g}: the local fits use them all up. Allow a wider bandwidth, use fewer predictors, or fit the global model.</source>
<translation>Baris terlalu sedikit untuk menilai lebar pita mana pun hingga {bandwidth:,.6g}: pencocokan lokal menghabiskan semuanya. Izinkan lebar pita yang lebih besar, kurangi prediktor, atau cocokkan model global.</translation>
</message>
<message>
<source>No bandwidth up to {bandwidth:,.6g} gives a fit at every location: {reason}. Allow a wider one, try the Gaussian kernel, or use fewer predictors. Or set {setting}, to see the fits that succeed.</source>
<translation>Tidak ada lebar pita hingga {bandwidth:,.6g} yang berhasil dicocokkan di setiap lokasi: {reason}. Izinkan yang lebih lebar, coba kernel Gaussian, atau kurangi prediktor. Atau atur {setting}, untuk melihat pencocokan yang berhasil.</translation>
</message>
<message>
<source>the likelihood has no finite maximum around {rows}, as happens where nearly all counts are zero, or where the count shared by two responses explains all of one</source>
<translation>likelihood tidak memiliki maksimum berhingga di sekitar {rows}, seperti yang terjadi jika hampir semua cacah nol, atau jika cacah bersama dua respons menjelaskan salah satu respons sepenuhnya</translation>
</message>
<message>
<source>{field} is zero all around {rows}</source>
<translation>{field} bernilai nol di seluruh sekitar {rows}</translation>
</message>
<message>
<source>the model is singular around {rows}, where {terms} is constant or collinear, or neighbours are too few</source>
<translation>model singular di sekitar {rows}, tempat {terms} konstan atau kolinear, atau tetangganya terlalu sedikit</translation>
</message>
<message>
<source>{field} is zero for {rows}, so no count can be expected there. Correct it, or leave those rows out.</source>
<translation>{field} bernilai nol untuk {rows}, sehingga tidak ada cacah yang dapat diharapkan di sana. Perbaiki, atau keluarkan baris tersebut.</translation>
</message>
<message>
<source>{field} is zero in every row, so there is nothing to explain. Check that it is the right field.</source>
<translation>{field} bernilai nol di setiap baris, sehingga tidak ada yang dapat dijelaskan. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{first} and {second} hold the same counts. Choose two different responses.</source>
<translation>{first} dan {second} berisi cacah yang sama. Pilih dua respons yang berbeda.</translation>
</message>
<message>
<source>{field} has {count:,} locations for {length:,} rows. Give one location for each row.</source>
<translation>{field} memiliki {count:,} lokasi untuk {length:,} baris. Berikan satu lokasi untuk setiap baris.</translation>
</message>
<message>
<source>A model of {terms} terms on {rows:,} rows needs more than {limit:,.0f} GB of memory, which is the limit. Use fewer predictors, or merge the levels of a category.</source>
<translation>Model dengan {terms} suku pada {rows:,} baris memerlukan memori lebih dari {limit:,.0f} GB, yang merupakan batasnya. Kurangi prediktor, atau gabungkan taraf suatu kategori.</translation>
</message>
<message>
<source>The coefficient of {terms} has no finite estimate, because {field} is zero in the whole block of {rows} that it picks out. Merge that level with another, or leave out the predictor or those rows.</source>
<translation>Koefisien {terms} tidak memiliki estimasi berhingga, karena {field} bernilai nol di seluruh kelompok {rows} yang ditandainya. Gabungkan taraf itu dengan taraf lain, atau keluarkan prediktor atau baris tersebut.</translation>
</message>
<message>
<source>The model has no finite estimate for {terms}: the count that the two responses share could explain all of {field} in some rows. If one response is a part of the other, use the part and the rest. Otherwise try the other link, or fit each response alone.</source>
<translation>Model tidak memiliki estimasi berhingga untuk {terms}: cacah bersama kedua respons dapat menjelaskan seluruh {field} di beberapa baris. Jika satu respons adalah bagian dari yang lain, gunakan bagian itu dan sisanya. Jika tidak, coba penghubung yang lain, atau cocokkan setiap respons secara terpisah.</translation>
</message>
<message>
<source>The model for {field} did not converge, and the coefficient of {terms} is the least settled. Look for extreme values in it, or leave it out.</source>
<translation>Model untuk {field} tidak konvergen, dan koefisien {terms} paling tidak stabil. Cari nilai ekstrem di dalamnya, atau keluarkan dari model.</translation>
</message>
<message>
<source>Moran's I compares every pair of locations, so it was computed on an even sample of at most {limit:,} of them. The model itself uses all the rows.</source>
<translation>Moran's I membandingkan setiap pasangan lokasi, sehingga dihitung pada sampel merata berisi paling banyak {limit:,} lokasi. Modelnya sendiri memakai semua baris.</translation>
</message>
<message>
<source>All the rows are at the same location, so nothing can vary locally. Check the coordinates.</source>
<translation>Semua baris berada di lokasi yang sama, sehingga tidak ada yang dapat bervariasi secara lokal. Periksa koordinatnya.</translation>
</message>
<message>
<source>{field} is zero for {rows}, where the global model expects about {expected:,.1f} zeros. Check whether those zeros stand for missing reports; if so, leave those rows out.</source>
<translation>{field} bernilai nol untuk {rows}, sedangkan model global mengharapkan sekitar {expected:,.1f} nilai nol. Periksa apakah nol itu berarti laporan yang tidak masuk; jika ya, keluarkan baris tersebut.</translation>
</message>
<message>
<source>{field} is zero throughout a block of neighbours: {rows}. Check whether those zeros stand for missing reports; if so, leave those rows out.</source>
<translation>{field} bernilai nol di seluruh satu blok lokasi yang bertetangga: {rows}. Periksa apakah nol itu berarti laporan yang tidak masuk; jika ya, keluarkan baris tersebut.</translation>
</message>
<message>
<source>The averaged scan needs counts of cases. Choose the Poisson or the Bernoulli model.</source>
<translation>Pemindaian rata-rata memerlukan cacah kasus. Pilih model Poisson atau Bernoulli.</translation>
</message>
<message>
<source>There are {points:,} points for {locations:,} locations. Give one point for each location.</source>
<translation>Ada {points:,} titik untuk {locations:,} lokasi. Berikan satu titik untuk setiap lokasi.</translation>
</message>
<message>
<source>No cluster can include {rows}: each is by itself larger than {setting} allows. Raise that setting, or split those locations into smaller ones.</source>
<translation>Tidak ada klaster yang dapat mencakup {rows}: masing-masing sudah lebih besar daripada yang diizinkan {setting}. Naikkan pengaturan itu, atau pecah lokasi tersebut menjadi lebih kecil.</translation>
</message>
<message>
<source>The iterative scan stopped at cluster {count:,}, which was still significant, so there may be more. To go on, raise {setting}.</source>
<translation>Pemindaian iteratif berhenti pada klaster {count:,}, yang masih signifikan, sehingga mungkin masih ada lagi. Untuk melanjutkan, naikkan {setting}.</translation>
</message>
<message>
<source>This model cannot take a cluster out of the map, which {setting} needs. Turn that setting off.</source>
<translation>Model ini tidak dapat mengeluarkan klaster dari peta, padahal {setting} memerlukannya. Matikan pengaturan itu.</translation>
</message>
<message>
<source>{setting} limits a relative risk, and this model has none. Clear that setting.</source>
<translation>{setting} membatasi risiko relatif, sedangkan model ini tidak memilikinya. Kosongkan pengaturan itu.</translation>
</message>
<message>
<source>{cases} is larger than {population} for {rows}. The Bernoulli model's population is cases plus controls: correct the values or, if one person can be several cases, use the Poisson model.</source>
<translation>{cases} lebih besar daripada {population} untuk {rows}. Populasi model Bernoulli adalah kasus ditambah kontrol: perbaiki nilainya atau, jika satu orang dapat menjadi beberapa kasus, gunakan model Poisson.</translation>
</message>
<message>
<source>Everyone is a case: {cases} equals {population} everywhere. The Bernoulli model needs controls too.</source>
<translation>Semua orang adalah kasus: {cases} sama dengan {population} di semua tempat. Model Bernoulli juga memerlukan kontrol.</translation>
</message>
<message>
<source>Rates differ all over the map, not only in clusters. Even apart from any clusters, the counts vary {ratio:,.1f} times as much as chance allows: they are overdispersed, and nearly any such map has a significant cluster. The Poisson model can test whether a group stands out beyond these differences, and "Map rates" compares the places one by one.</source>
<translation>Angka kejadian berbeda di seluruh peta, tidak hanya dalam klaster. Di luar klaster pun, cacah bervariasi {ratio:,.1f} kali lipat dari yang dimungkinkan kebetulan: cacah mengalami overdispersi, dan hampir setiap peta seperti ini memiliki klaster yang signifikan. Model Poisson dapat menguji apakah ada kelompok yang menonjol melebihi perbedaan ini, dan "Petakan angka" membandingkan tempat satu per satu.</translation>
</message>
<message>
<source>{field} must have a row for each location and a column for each category.</source>
<translation>{field} harus memiliki satu baris untuk setiap lokasi dan satu kolom untuk setiap kategori.</translation>
</message>
<message>
<source>This model needs cases in two or more categories of {field}. Check the field, and any filter.</source>
<translation>Model ini memerlukan kasus dalam dua kategori {field} atau lebih. Periksa kolomnya, dan filter yang ada.</translation>
</message>
<message>
<source>{field} holds more than {most:,} cases, which is this model's limit. Check the field.</source>
<translation>{field} memuat lebih dari {most:,} kasus, yang merupakan batas model ini. Periksa kolomnya.</translation>
</message>
<message>
<source>In the data set "{name}", and likewise in {others}: {caution}</source>
<translation>Dalam kumpulan data "{name}", dan juga dalam {others}: {caution}</translation>
</message>
<message>
<source>Give one or more data sets, all with the same model and the same locations.</source>
<translation>Berikan satu kumpulan data atau lebih, semuanya dengan model dan lokasi yang sama.</translation>
</message>
<message>
<source>This model cannot be scanned in several data sets at once. Scan each value of {field} by itself.</source>
<translation>Model ini tidak dapat dipindai pada beberapa kumpulan data sekaligus. Pindai setiap nilai {field} secara terpisah.</translation>
</message>
<message>
<source>{field} is zero or negative ({values}) for {rows}, and a survival time must be above 0. Correct the values. For an event on the first day, give half a day.</source>
<translation>{field} bernilai nol atau negatif ({values}) pada {rows}, padahal waktu sintas harus di atas 0. Perbaiki nilainya. Untuk kejadian pada hari pertama, isikan setengah hari.</translation>
</message>
<message>
<source>{field} holds {values} for {rows}. It must be 1 where the time is censored and 0 where the event happened: recode the field.</source>
<translation>{field} berisi {values} pada {rows}. Nilainya harus 1 jika waktunya tersensor dan 0 jika kejadiannya terjadi: kodekan ulang kolom itu.</translation>
</message>
<message>
<source>Nobody had the event, so there is nothing to scan. {field} must be 1 where the time is censored and 0 where the event happened: check the field.</source>
<translation>Tidak seorang pun mengalami kejadian, sehingga tidak ada yang dapat dipindai. {field} harus 1 jika waktunya tersensor dan 0 jika kejadiannya terjadi: periksa kolomnya.</translation>
</message>
<message>
<source>The Gamma model needs three or more locations that differ in {values} per unit of {sizes}. Check both fields.</source>
<translation>Model Gamma memerlukan tiga lokasi atau lebih yang berbeda dalam {values} per satuan {sizes}. Periksa kedua kolom.</translation>
</message>
<message>
<source>Even allowing for any significant clusters, {values} does not follow a Gamma distribution well. A cluster may have another shape than the one found, or the p-values may be wrong. Check that it is a total over {sizes}, not an average, and compare with the normal model, whose test needs no such fit.</source>
<translation>Sekalipun klaster signifikan yang ada diperhitungkan, {values} tidak mengikuti distribusi Gamma dengan baik. Klaster mungkin berbentuk lain daripada yang ditemukan, atau nilai-p mungkin keliru. Pastikan nilainya berupa total atas {sizes}, bukan rata-rata, dan bandingkan dengan model normal, yang ujinya tidak memerlukan kecocokan semacam itu.</translation>
</message>
<message>
<source>{field} is zero or negative ({values}) for {rows}, and the Gamma model needs positive totals. Use the normal model for such measurements, or the Poisson model for counts.</source>
<translation>{field} nol atau negatif ({values}) untuk {rows}, sedangkan model Gamma memerlukan total positif. Gunakan model normal untuk pengukuran semacam itu, atau model Poisson untuk cacah.</translation>
</message>
<message>
<source>{field} is zero or negative for {rows}. Give every cell its size, or leave those rows out.</source>
<translation>{field} nol atau negatif untuk {rows}. Berikan ukuran setiap sel, atau keluarkan baris tersebut.</translation>
</message>
<message>
<source>{field} is missing for {rows}. Fill in the values, or leave those rows out.</source>
<translation>{field} kosong untuk {rows}. Isi nilainya, atau keluarkan baris tersebut.</translation>
</message>
<message>
<source>The normal model needs three or more rows, of a weight above 0, that differ in {field}. Check the field.</source>
<translation>Model normal memerlukan tiga baris atau lebih, dengan bobot di atas 0, yang berbeda dalam {field}. Periksa kolomnya.</translation>
</message>
<message>
<source>The Poisson model needs {population} or {expected}. Give one of them.</source>
<translation>Model Poisson memerlukan {population} atau {expected}. Berikan salah satunya.</translation>
</message>
<message>
<source>Rates differ all over the map, not only in clusters. Even apart from any clusters, the counts vary {ratio:,.1f} times as much as chance allows: they are overdispersed, and nearly any such map has a significant cluster. To test whether a group stands out beyond these differences, allow for them with {setting}. The map then still shows which places are high. "Map rates" compares them one by one.</source>
<translation>Angka kejadian berbeda di seluruh peta, tidak hanya dalam klaster. Di luar klaster pun, cacah bervariasi {ratio:,.1f} kali lipat dari yang dimungkinkan kebetulan: cacah mengalami overdispersi, dan hampir setiap peta seperti ini memiliki klaster yang signifikan. Untuk menguji apakah ada kelompok yang menonjol melebihi perbedaan ini, perhitungkan perbedaan itu dengan {setting}. Peta tetap akan menunjukkan tempat yang tinggi. "Petakan angka" membandingkannya satu per satu.</translation>
</message>
<message>
<source>{field} holds no cases, so there is nothing to scan. Check the field, and any filter or selection.</source>
<translation>{field} tidak berisi kasus, sehingga tidak ada yang dapat dipindai. Periksa kolomnya, serta filter atau seleksi yang ada.</translation>
</message>
<message>
<source>{cases} and {population} must have the same locations and strata.</source>
<translation>{cases} dan {population} harus memiliki lokasi dan strata yang sama.</translation>
</message>
<message>
<source>{rows} have cases in a stratum whose {field} is 0 everywhere. Check that the categories are written alike for cases and population, or merge the stratum with another.</source>
<translation>{rows} memiliki kasus dalam strata dengan {field} bernilai 0 di semua tempat. Pastikan kategori ditulis sama untuk kasus dan populasi, atau gabungkan strata itu dengan strata lain.</translation>
</message>
<message>
<source>{field} must have a row for each location and a column for each stratum.</source>
<translation>{field} harus memiliki satu baris untuk setiap lokasi dan satu kolom untuk setiap strata.</translation>
</message>
<message>
<source>{field} must hold one or more links, each of two locations.</source>
<translation>{field} harus memuat satu ruas atau lebih, masing-masing dengan dua lokasi.</translation>
</message>
<message>
<source>{rows} have no length, and an end that is none of the locations. Correct the ids of their ends or, if these are junctions, give the lengths in {field}.</source>
<translation>{rows} tidak memiliki panjang, dan salah satu ujungnya bukan lokasi. Perbaiki id ujungnya atau, jika itu persimpangan, berikan panjangnya di {field}.</translation>
</message>
<message>
<source>No link of {setting} reaches {rows}, so each can only be a cluster by itself. Add their links.</source>
<translation>Tidak ada ruas dari {setting} yang mencapai {rows}, sehingga masing-masing hanya dapat menjadi klaster tersendiri. Tambahkan ruasnya.</translation>
</message>
<message>
<source>Along {network} there are no ellipses, and every window is centred on a location. Use circles without {centres}, or leave out the links.</source>
<translation>Di sepanjang {network} tidak ada elips, dan setiap jendela berpusat di suatu lokasi. Gunakan lingkaran tanpa {centres}, atau jangan pakai ruas.</translation>
</message>
<message>
<source>{count:,} clusters are unlikely to be chance, but the list and the map have only {listed:,} of them, from the strongest down. To see them all, raise {setting} to {count:,}.</source>
<translation>{count:,} klaster kemungkinan besar bukan kebetulan, tetapi daftar dan peta hanya memuat {listed:,} di antaranya, mulai dari yang terkuat. Untuk melihat semuanya, naikkan {setting} menjadi {count:,}.</translation>
</message>
<message>
<source>The strongest cluster (p = {p_value:.3g}) is not listed, because {setting} limits the size of the reported clusters, and no smaller part of it is significant by itself. To see it, clear that setting.</source>
<translation>Klaster terkuat (p = {p_value:.3g}) tidak didaftar, karena {setting} membatasi ukuran klaster yang dilaporkan, dan tidak ada bagiannya yang lebih kecil yang signifikan sendiri. Untuk melihatnya, kosongkan pengaturan itu.</translation>
</message>
<message>
<source>With {count:,} simulations no p-value can be below {least:.3g}, so no cluster can be significant at {alpha:.3g}. Raise {setting} to {needed:,} or more.</source>
<translation>Dengan {count:,} simulasi, nilai-p tidak mungkin di bawah {least:.3g}, sehingga tidak ada klaster yang dapat signifikan pada {alpha:.3g}. Naikkan {setting} menjadi {needed:,} atau lebih.</translation>
</message>
<message>
<source>{field} counts only on its own row's date, and some periods ({count:,} in all) have no row for {rows}, so nothing is expected then. If rows without cases were left out, the result is wrong: add them, or give a population instead.</source>
<translation>{field} hanya berlaku pada tanggal barisnya sendiri, dan sebagian periode (seluruhnya {count:,}) tidak memiliki baris untuk {rows}, sehingga tidak ada kasus yang diharapkan saat itu. Jika baris tanpa kasus dihilangkan, hasilnya salah: tambahkan baris itu, atau berikan populasi sebagai gantinya.</translation>
</message>
<message>
<source>{rows} have cases in the stratum "{stratum}", whose {field} is 0 or missing everywhere. Check that the categories are written alike for cases and population, or merge it with another.</source>
<translation>{rows} memiliki kasus dalam strata "{stratum}", dengan {field} bernilai 0 atau kosong di semua tempat. Pastikan kategori ditulis sama untuk kasus dan populasi, atau gabungkan strata itu dengan strata lain.</translation>
</message>
<message>
<source>To see which clusters stand out from such batches, set {setting} to allow for batches.</source>
<translation>Untuk melihat klaster yang menonjol di atas gerombol seperti itu, atur {setting} agar memperhitungkan gerombol.</translation>
</message>
<message>
<source>The cases come in batches: apart from any significant clusters, the counts by place and period are overdispersed, varying {ratio:,.1f} times as much as independent cases would. The p-values are then too small, and a cluster may be only one batch. Remove duplicates, and check that {field} is when cases happened, not when they were reported. {cure}</source>
<translation>Kasus datang bergerombol: di luar klaster yang signifikan, cacah per tempat dan periode mengalami overdispersi, dengan ragam {ratio:,.1f} kali ragam kasus yang saling bebas. Nilai-p menjadi terlalu kecil, dan sebuah klaster mungkin hanya satu gerombol. Hapus duplikat, dan pastikan {field} adalah waktu terjadinya kasus, bukan waktu pelaporannya. {cure}</translation>
</message>
<message>
<source>The Poisson and the permutation model can allow for batches.</source>
<translation>Model Poisson dan model permutasi dapat memperhitungkan gerombol.</translation>
</message>
<message>
<source>{setting} allows clusters of {longest} of the {count:,} periods, and the shortest has {shortest}. Raise it, or choose a shorter {unit}.</source>
<translation>{setting} mengizinkan klaster sepanjang {longest} dari {count:,} periode, sedangkan yang tersingkat {shortest}. Naikkan nilainya, atau pilih {unit} yang lebih pendek.</translation>
</message>
<message>
<source>There are {runs:,} time spans to try, and the limit is {limit:,}. Reduce {setting}, or choose a longer {unit}.</source>
<translation>Ada {runs:,} rentang waktu yang harus dicoba, sedangkan batasnya {limit:,}. Kurangi {setting}, atau pilih {unit} yang lebih panjang.</translation>
</message>
<message>
<source>All data sets must have the same periods and the same adjustment for time.</source>
<translation>Semua kumpulan data harus memiliki periode dan penyesuaian waktu yang sama.</translation>
</message>
<message>
<source>There are {count:,.0f} cases, and the limit when allowing for batches is {limit:,}. Shorten the study period, or change {setting}.</source>
<translation>Ada {count:,.0f} kasus, sedangkan batasnya saat memperhitungkan gerombol adalah {limit:,}. Perpendek periode studi, atau ubah {setting}.</translation>
</message>
<message>
<source>The controls of the Bernoulli model already show how numbers change with time. To adjust for a change in the share of cases, set {setting} to compare each cluster with its own time only.</source>
<translation>Kontrol pada model Bernoulli sudah menunjukkan perubahan jumlah seiring waktu. Untuk menyesuaikan terhadap perubahan proporsi kasus, atur {setting} agar setiap klaster hanya dibandingkan dengan waktunya sendiri.</translation>
</message>
<message>
<source>The study period, {start} to {end}, is a single period, so nothing can be found in time. Choose a shorter {unit}, or use the spatial scan.</source>
<translation>Periode studi, {start} sampai {end}, hanya terdiri atas satu periode, sehingga tidak ada yang dapat ditemukan menurut waktu. Pilih {unit} yang lebih pendek, atau gunakan pemindaian spasial.</translation>
</message>
<message>
<source>Adjusting for the weekday needs periods of one day, and at least 14 of them. Change {unit} or {setting}.</source>
<translation>Penyesuaian terhadap hari dalam seminggu memerlukan periode satu hari, sedikitnya 14 periode. Ubah {unit} atau {setting}.</translation>
</message>
<message>
<source>The study period would end on {end}, before it starts on {start}. Correct {first} or {last}.</source>
<translation>Periode studi akan berakhir pada {end}, sebelum dimulai pada {start}. Perbaiki {first} atau {last}.</translation>
</message>
<message>
<source>From {start} to {end} there are {count:,} periods, and the limit is {limit:,}. Look for a mistyped date, shorten the study period, or choose a longer {unit}.</source>
<translation>Dari {start} sampai {end} ada {count:,} periode, sedangkan batasnya {limit:,}. Cari tanggal yang salah ketik, perpendek periode studi, atau pilih {unit} yang lebih panjang.</translation>
</message>
<message>
<source>{field} holds no dates. Check that it is the right field.</source>
<translation>{field} tidak berisi tanggal. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} must hold dates such as 2024-03-31, with none missing.</source>
<translation>{field} harus berisi tanggal seperti 2024-03-31, tanpa ada yang kosong.</translation>
</message>
<message>
<source>The permutation model already allows for lasting differences between places. Clear {setting}, or set it to allow for batches.</source>
<translation>Model permutasi sudah memperhitungkan perbedaan menetap antartempat. Kosongkan {setting}, atau atur agar memperhitungkan gerombol.</translation>
</message>
<message>
<source>There are {count:,.0f} cases, and the permutation model's limit is {limit:,}. Shorten the study period, or use the Poisson model.</source>
<translation>Ada {count:,.0f} kasus, sedangkan batas model permutasi {limit:,}. Perpendek periode studi, atau gunakan model Poisson.</translation>
</message>
<message>
<source>The Poisson model needs {population} or {expected}. Give one of them or, with cases only, choose the space-time permutation model.</source>
<translation>Model Poisson memerlukan {population} atau {expected}. Berikan salah satunya atau, jika hanya ada kasus, pilih model permutasi ruang-waktu.</translation>
</message>
<message>
<source>{other} already allows for each period's total, and so for any trend. Clear it, or {setting}.</source>
<translation>{other} sudah memperhitungkan total setiap periode, dan dengan demikian tren apa pun. Kosongkan pengaturan itu, atau {setting}.</translation>
</message>
<message>
<source>There are cases where and when {field} is 0, in {rows}, first in the period from {date}. Cases need a population at risk: correct the values, or leave those cases out.</source>
<translation>Ada kasus di tempat dan waktu {field} bernilai 0, pada {rows}, pertama kali dalam periode mulai {date}. Kasus memerlukan populasi berisiko: perbaiki nilainya, atau keluarkan kasus tersebut.</translation>
</message>
<message>
<source>The last period, which ends on {end}, has no cases anywhere; the latest are from the period that ends on {latest}. If reports are still to come, set {setting} to the last day with complete data.</source>
<translation>Periode terakhir, yang berakhir pada {end}, tidak memiliki kasus di mana pun; kasus terbaru berasal dari periode yang berakhir pada {latest}. Jika masih ada laporan yang akan masuk, atur {setting} ke hari terakhir yang datanya lengkap.</translation>
</message>
<message>
<source>Outside the significant clusters too, the number of cases changes between periods {ratio:,.1f} times as much as chance allows: a trend, a season or a weekly rhythm. A cluster may only mark a time when cases were high everywhere. Set {setting} to each period's total to see what is local.</source>
<translation>Di luar klaster signifikan pun, perubahan jumlah kasus antarperiode mencapai {ratio:,.1f} kali yang mungkin terjadi secara kebetulan: ada tren, musim, atau irama mingguan. Klaster mungkin hanya menandai waktu ketika kasus tinggi di semua tempat. Atur {setting} ke total setiap periode untuk melihat apa yang bersifat lokal.</translation>
</message>
<message>
<source>The model "{model}" cannot be used in this kind of scan.</source>
<translation>Model "{model}" tidak dapat dipakai dalam jenis pemindaian ini.</translation>
</message>
<message>
<source>{dates} and {strata} must hold one value for each row.</source>
<translation>{dates} dan {strata} harus berisi satu nilai untuk setiap baris.</translation>
</message>
<message>
<source>A space-time scan needs the dates of the cases. Give {field}.</source>
<translation>Pemindaian ruang-waktu memerlukan tanggal kasus. Berikan {field}.</translation>
</message>
<message>
<source>{field} gives only the week, month or year for {rows}, which does not tell the period. Choose a {unit} that is as long, with a study period of whole ones, or give the full dates.</source>
<translation>{field} hanya memberikan minggu, bulan, atau tahun untuk {rows}, sehingga periodenya tidak dapat ditentukan. Pilih {unit} yang sama panjangnya, dengan periode studi berupa satuan utuh, atau berikan tanggal lengkap.</translation>
</message>
<message>
<source>There are no cases from {start} to {end}; {count:,} lie outside that study period. Check {first}, {last} and the data.</source>
<translation>Tidak ada kasus dari {start} sampai {end}; {count:,} kasus berada di luar periode studi itu. Periksa {first}, {last}, dan datanya.</translation>
</message>
<message>
<source>Cases outside the study period, {start} to {end}, are left out: {count:,}, in {rows}.</source>
<translation>Kasus di luar periode studi, {start} sampai {end}, dikeluarkan: {count:,}, pada {rows}.</translation>
</message>
<message>
<source>There is no case between {one} and {other}, which is most of the study period. Look for a mistyped year, or set {first} and {last}.</source>
<translation>Tidak ada kasus antara {one} dan {other}, yang mencakup sebagian besar periode studi. Cari tahun yang salah ketik, atau atur {first} dan {last}.</translation>
</message>
<message>
<source>The data run from {earliest} to {latest}, but the study period from {start} to {end}. The days without data count as having no cases, which can make false clusters. If nothing was recorded then, set {first} and {last} to the days that the data cover.</source>
<translation>Data mencakup {earliest} sampai {latest}, tetapi periode studi mencakup {start} sampai {end}. Hari tanpa data dianggap tanpa kasus, dan ini dapat menimbulkan klaster palsu. Jika saat itu memang tidak ada pencatatan, atur {first} dan {last} ke hari yang dicakup data.</translation>
</message>
<message>
<source>{gini} needs the Poisson or the Bernoulli model, without {iterative}. Change one of these settings.</source>
<translation>{gini} memerlukan model Poisson atau Bernoulli, tanpa {iterative}. Ubah salah satu pengaturan ini.</translation>
</message>
<message>
<source>There is no neighbour for {rows}, so each can only be a cluster by itself. If thin gaps part the boundaries, raise {tolerance}; if these are real islands, {islands} can join them to the nearest location.</source>
<translation>Tidak ada tetangga untuk {rows}, sehingga masing-masing hanya dapat menjadi klaster tersendiri. Jika batasnya terpisah oleh celah tipis, naikkan {tolerance}; jika memang pulau, {islands} dapat menghubungkannya ke lokasi terdekat.</translation>
</message>
<message>
<source>The map falls into {count:,} separate groups of neighbours, and no cluster can span two of them. Cut off from the largest: {rows}. To let clusters cross the gaps, raise {tolerance} or choose Delaunay neighbours.</source>
<translation>Peta terbagi menjadi {count:,} kelompok tetangga yang terpisah, dan tidak ada klaster yang dapat mencakup dua kelompok. Terputus dari kelompok terbesar: {rows}. Agar klaster dapat melintasi celah, naikkan {tolerance} atau pilih tetangga Delaunay.</translation>
</message>
<message>
<source>None of the {count:,} locations stands out enough by itself to pass the screen, so there was no zone to test. Raise {setting}, merge the locations into larger ones, or use the circular scan.</source>
<translation>Tidak satu pun dari {count:,} lokasi yang dengan sendirinya cukup menonjol untuk lolos penyaringan, sehingga tidak ada zona untuk diuji. Naikkan {setting}, gabungkan lokasi menjadi lebih besar, atau gunakan pemindaian lingkaran.</translation>
</message>
<message>
<source>The most likely cluster sprawls: its {count:,} locations make up {share:.0%} of the population, and {ordinary:,} of them are unremarkable by themselves. Without the screen, chance alone strings such zones together, so the outline says little and a real hotspot is easily missed. Set {setting} to {usual:g}.</source>
<translation>Klaster yang paling mungkin melebar ke mana-mana: {count:,} lokasinya mencakup {share:.0%} populasi, dan {ordinary:,} di antaranya tidak menonjol jika dilihat sendiri. Tanpa penyaringan, kebetulan semata dapat merangkai zona semacam itu, sehingga garis batasnya tidak banyak berarti dan hotspot yang sebenarnya mudah terlewat. Atur {setting} ke {usual:g}.</translation>
</message>
<message>
<source>This model cannot test a location by itself, which the screen and the bootstrap need. Set {screen} to 1 and {bootstraps} to 0, or use the circular or the elliptic scan.</source>
<translation>Model ini tidak dapat menguji satu lokasi secara tersendiri, padahal penyaringan dan bootstrap memerlukannya. Atur {screen} ke 1 dan {bootstraps} ke 0, atau gunakan pemindaian lingkaran atau elips.</translation>
</message>
<message>
<source>The upper level set scan ranks the locations by one rate, and these data have no single rate. Use the circular or the elliptic scan.</source>
<translation>Pemindaian upper level set mengurutkan lokasi menurut satu angka, sedangkan data ini tidak memiliki angka tunggal. Gunakan pemindaian lingkaran atau elips.</translation>
</message>
<message>
<source>No zone can pass through {rows}, for want of a population or data.</source>
<translation>Tidak ada zona yang dapat melalui {rows}, karena tidak ada populasi atau data.</translation>
</message>
<message>
<source>The neighbours must be an Adjacency of the same {count:,} locations as the points.</source>
<translation>Tetangga harus berupa Adjacency dari {count:,} lokasi yang sama dengan titik-titiknya.</translation>
</message>
<message>
<source>{setting} must be a number.</source>
<translation>{setting} harus berupa bilangan.</translation>
</message>
<message>
<source>{setting} is {value:g}, but the estimates are proportions, from 0 to 1. If it is a percentage, give {proportion:g} instead.</source>
<translation>{setting} bernilai {value:g}, padahal estimasinya berupa proporsi, dari 0 sampai 1. Jika itu persentase, isikan {proportion:g} sebagai gantinya.</translation>
</message>
<message>
<source>The estimates average {mean:.4g}, and no positive factor scales them to {value:g}. Check {setting}, or leave it empty.</source>
<translation>Rata-rata estimasi adalah {mean:.4g}, dan tidak ada faktor positif yang dapat menskalakannya menjadi {value:g}. Periksa {setting}, atau kosongkan.</translation>
</message>
<message>
<source>Every area counted equally towards the official figure. If that is a rate among people, give {field}.</source>
<translation>Setiap wilayah diberi bobot sama terhadap angka resmi. Jika itu angka per penduduk, berikan {field}.</translation>
</message>
<message>
<source>Meeting the official figure multiplied the estimates by {factor:.3g}. So large a change suggests other units (a percentage for a proportion), another definition or another year: check {setting}.</source>
<translation>Penyesuaian ke angka resmi mengalikan estimasi dengan {factor:.3g}. Perubahan sebesar itu mengisyaratkan satuan lain (persentase alih-alih proporsi), definisi lain, atau tahun lain: periksa {setting}.</translation>
</message>
<message>
<source>The direct estimate is far from what the predictors suggest for {rows}. Check those figures: if they are right, the model pulls them too far towards the other areas.</source>
<translation>Estimasi langsung jauh dari perkiraan prediktor untuk {rows}. Periksa angka tersebut: jika benar, model menariknya terlalu jauh ke arah wilayah lain.</translation>
</message>
<message>
<source>The residuals are not normally distributed (p &lt; {level:g}), so the intervals are only approximate. Another predictor or a transformation may help.</source>
<translation>Sisaan tidak berdistribusi normal (p &lt; {level:g}), sehingga intervalnya hanya perkiraan. Prediktor lain atau transformasi mungkin membantu.</translation>
</message>
<message>
<source>The residuals' spread changes with the estimate (p &lt; {level:g}), so some intervals are too wide and others too narrow. Another predictor or a transformation may help.</source>
<translation>Sebaran sisaan berubah seiring estimasi (p &lt; {level:g}), sehingga sebagian interval terlalu lebar dan sebagian lain terlalu sempit. Prediktor lain atau transformasi mungkin membantu.</translation>
</message>
<message>
<source>The area variance is estimated as 0: the direct estimates stray from the regression no more than their sampling error explains. Every estimate is then the regression's alone, and its error is probably understated. Check that the sampling variances are not too large, or use fewer predictors.</source>
<translation>Ragam wilayah diestimasi sebesar 0: simpangan estimasi langsung dari regresi tidak melebihi yang dapat dijelaskan oleh galat sampelnya. Akibatnya, setiap estimasi hanya berasal dari regresi, dan galatnya kemungkinan terlalu kecil. Pastikan ragam penarikan sampel tidak terlalu besar, atau kurangi prediktor.</translation>
</message>
<message>
<source>The model has {terms} terms for only {areas} sampled areas, which is too many predictors to estimate well. Allow at least {each} areas for each term: use fewer predictors, or merge categories.</source>
<translation>Model memiliki {terms} suku untuk hanya {areas} wilayah bersampel, sehingga prediktornya terlalu banyak untuk diestimasi dengan baik. Sediakan sedikitnya {each} wilayah untuk setiap suku: kurangi prediktor, atau gabungkan kategori.</translation>
</message>
<message>
<source>Only {areas} areas were sampled. The area variance is poorly determined, so the errors are rough.</source>
<translation>Hanya {areas} wilayah yang memiliki sampel. Ragam wilayah sulit ditentukan, sehingga galatnya hanya perkiraan kasar.</translation>
</message>
<message>
<source>The predictors of {rows} without a sample lie far outside those of the sampled areas, so their synthetic estimates are extrapolations. Check those predictors.</source>
<translation>Prediktor untuk {rows} yang tanpa sampel berada jauh di luar rentang prediktor wilayah bersampel, sehingga estimasi sintetisnya merupakan ekstrapolasi. Periksa prediktor tersebut.</translation>
</message>
<message>
<source>The estimates look like proportions, but the interval leaves the range 0 to 1 for {rows}. Set {setting} to the arcsine, which keeps within it.</source>
<translation>Estimasinya tampak seperti proporsi, tetapi intervalnya keluar dari rentang 0 sampai 1 untuk {rows}. Atur {setting} ke arcsinus, yang menjaganya tetap dalam rentang itu.</translation>
</message>
<message>
<source>No respondent has both a value of {field} and a weight above 0. Check that these are the right fields.</source>
<translation>Tidak ada responden yang memiliki nilai {field} sekaligus bobot di atas 0. Periksa apakah kolom-kolomnya sudah benar.</translation>
</message>
<message>
<source>Every respondent is on the same side of the poverty line, so there is nothing to estimate. Check that the line and {field} are in the same units.</source>
<translation>Semua responden berada di sisi yang sama dari garis kemiskinan, sehingga tidak ada yang dapat diestimasi. Pastikan garis itu dan {field} memakai satuan yang sama.</translation>
</message>
<message>
<source>{field} is {value:g} for every respondent, so there is nothing to estimate. Check that it is the right field.</source>
<translation>{field} bernilai {value:g} untuk setiap responden, sehingga tidak ada yang dapat diestimasi. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} lists an area twice. Give each area once.</source>
<translation>{field} mencantumkan suatu wilayah dua kali. Cantumkan setiap wilayah sekali saja.</translation>
</message>
<message>
<source>The survey has areas that are not among {field}: {areas}, in {rows}. Correct their names, or add them.</source>
<translation>Survei memiliki wilayah yang tidak ada dalam {field}: {areas}, pada {rows}. Perbaiki namanya, atau tambahkan wilayah itu.</translation>
</message>
<message>
<source>{field} is already 0 or 1, so the share below the poverty line is the share of 0s. If 1 means poor, leave the line empty.</source>
<translation>{field} sudah bernilai 0 atau 1, sehingga proporsi di bawah garis kemiskinan adalah proporsi nilai 0. Jika 1 berarti miskin, kosongkan garis itu.</translation>
</message>
<message>
<source>{field} is always 1 or 2, and the estimates are the means of those numbers. If they are codes for yes and no, set {setting} to 2 to get the share of 1s.</source>
<translation>{field} selalu bernilai 1 atau 2, dan estimasinya adalah rata-rata angka tersebut. Jika itu kode untuk ya dan tidak, atur {setting} ke 2 untuk memperoleh proporsi nilai 1.</translation>
</message>
<message>
<source>{field} is 0 for {rows}. Such respondents enter no estimate.</source>
<translation>{field} bernilai 0 untuk {rows}. Responden tersebut tidak masuk dalam estimasi mana pun.</translation>
</message>
<message>
<source>These strata have only one sampling unit: {strata}. Each lone unit was compared with the grand mean, which tends to overstate the variance. To avoid that, merge each with a similar stratum.</source>
<translation>Strata berikut hanya memiliki satu unit sampel: {strata}. Setiap unit tunggal dibandingkan dengan rata-rata keseluruhan, yang cenderung membuat ragam terlalu besar. Untuk menghindarinya, gabungkan masing-masing dengan strata yang serupa.</translation>
</message>
<message>
<source>No area has two sampling units that differ, so the design effect cannot be measured and was taken as 1. The errors are probably too small. Check the fields of the areas and the units, or use larger areas.</source>
<translation>Tidak ada wilayah yang memiliki dua unit sampel dengan nilai berbeda, sehingga efek desain tidak dapat diukur dan dianggap 1. Galatnya kemungkinan terlalu kecil. Periksa kolom wilayah dan unit, atau gunakan wilayah yang lebih besar.</translation>
</message>
<message>
<source>The variance is 0 or undefined in {count:,} of the areas ({areas}): they have one sampling unit, or their units all agree, as when nobody is poor. They were given the survey's pooled variance and design effect ({effect:.2f}), so that they are not taken as exact.</source>
<translation>Ragam bernilai 0 atau tidak terdefinisi di {count:,} wilayah ({areas}): wilayah itu hanya memiliki satu unit sampel, atau semua unitnya bernilai sama, misalnya jika tidak ada yang miskin. Wilayah itu diberi ragam gabungan dan efek desain gabungan survei ({effect:.2f}), agar tidak dianggap tanpa galat.</translation>
</message>
<message>
<source>The standard error is implausibly small in {count:,} of the areas ({areas}), whose few sampling units happen to agree. Do not quote it, and do not give it to a model, which would trust those areas too much.</source>
<translation>Galat baku terlalu kecil untuk masuk akal di {count:,} wilayah ({areas}), yang unit sampelnya sedikit dan kebetulan bernilai serupa. Jangan mengutipnya, dan jangan memasukkannya ke model, karena model akan terlalu memercayai wilayah tersebut.</translation>
</message>
<message>
<source>These areas' effective sample sizes are too large as well. Before fitting a model, set {setting} to the pooled design effect, and give the model n_eff as the sample size.</source>
<translation>Ukuran sampel efektif wilayah ini juga terlalu besar. Sebelum mencocokkan model, atur {setting} ke efek desain gabungan, dan berikan n_eff kepada model sebagai ukuran sampel.</translation>
</message>
<message>
<source>The model cannot be fitted, because a few areas are so precise that the others count for nothing. Check the smallest variances or standard errors, or the largest sample sizes.</source>
<translation>Model tidak dapat disesuaikan, karena beberapa area begitu teliti sehingga area lain tidak berarti. Periksa ragam atau galat baku yang terkecil, atau ukuran sampel yang terbesar.</translation>
</message>
<message>
<source>There are {count:,} sampled areas, and the jackknife's limit is {limit:,}. Set {setting} to analytic, which is as good with so many.</source>
<translation>Ada {count:,} wilayah bersampel, sedangkan batas jackknife {limit:,}. Atur {setting} ke analitik, yang sama baiknya untuk wilayah sebanyak itu.</translation>
</message>
<message>
<source>The jackknife cannot leave out {rows}: each alone decides a coefficient, as the only sampled area of a category does. Merge that category with another, or set {setting} to analytic or bootstrap.</source>
<translation>Jackknife tidak dapat menyisihkan {rows}: masing-masing menjadi satu-satunya penentu suatu koefisien, seperti satu-satunya wilayah bersampel dalam suatu kategori. Gabungkan kategori itu dengan kategori lain, atau atur {setting} ke analitik atau bootstrap.</translation>
</message>
<message>
<source>The bootstrap needs replicates. Raise {setting} to a few hundred.</source>
<translation>Bootstrap memerlukan ulangan. Naikkan {setting} menjadi beberapa ratus.</translation>
</message>
<message>
<source>{field} is above 1 ({values}) for {rows}, but these settings need proportions, from 0 to 1. If it holds percentages, divide them and their standard errors by 100.</source>
<translation>{field} di atas 1 ({values}) untuk {rows}, padahal pengaturan ini memerlukan proporsi, dari 0 sampai 1. Jika isinya persentase, bagi nilai dan galat bakunya dengan 100.</translation>
</message>
<message>
<source>{field} is not a proportion ({values}) for {rows}, but these settings need values from 0 to 1. For a poverty rate, give the direct estimates a poverty line. To model a mean, give its variance or standard error and use no transformation.</source>
<translation>{field} bukan proporsi ({values}) untuk {rows}, padahal pengaturan ini memerlukan nilai dari 0 sampai 1. Untuk angka kemiskinan, berikan garis kemiskinan pada estimasi langsung. Untuk memodelkan rata-rata, berikan ragam atau galat bakunya dan jangan gunakan transformasi.</translation>
</message>
<message>
<source>The model needs to know how precise each estimate is. Give exactly one of {variance}, {std_error} and {sample_size}.</source>
<translation>Model perlu mengetahui seberapa teliti setiap estimasi. Berikan tepat satu dari {variance}, {std_error}, dan {sample_size}.</translation>
</message>
<message>
<source>No area has a direct estimate in {field}. Check that it is the right field.</source>
<translation>Tidak ada wilayah yang memiliki estimasi langsung dalam {field}. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} is {value:g} in every sampled area, so there is nothing to model. Check that it is the right one.</source>
<translation>{field} bernilai {value:g} di setiap wilayah bersampel, sehingga tidak ada yang dapat dimodelkan. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} or {precision} is too large or too small to compute with for {rows}. Check those values, or change their units.</source>
<translation>{field} atau {precision} terlalu besar atau terlalu kecil untuk dihitung pada {rows}. Periksa nilai-nilai itu, atau ubah satuannya.</translation>
</message>
<message>
<source>{field} is missing for {rows} with an estimate. Fill it in or, where there was no sample, empty the estimate.</source>
<translation>{field} kosong untuk {rows} yang memiliki estimasi. Isi nilainya atau, jika tidak ada sampel, kosongkan estimasinya.</translation>
</message>
<message>
<source>{field} is 0 for {rows} with an estimate. They were treated as not sampled.</source>
<translation>{field} bernilai 0 untuk {rows} yang memiliki estimasi. Baris itu diperlakukan sebagai tanpa sampel.</translation>
</message>
<message>
<source>{field} is 0 or missing for every sampled area. Check that it is the right field.</source>
<translation>{field} bernilai 0 atau kosong untuk setiap wilayah bersampel. Periksa apakah kolomnya sudah benar.</translation>
</message>
<message>
<source>{field} is 0 or missing for {rows} with an estimate. No survey estimate is exact, so they were given the pooled variance: the mean of the other areas'. If their samples are smaller than most, give variances that allow for it, as Direct estimates does.</source>
<translation>{field} bernilai 0 atau kosong untuk {rows} yang memiliki estimasi. Tidak ada estimasi survei yang tanpa galat, sehingga baris itu diberi ragam gabungan: rata-rata ragam wilayah lain. Jika sampelnya lebih kecil daripada kebanyakan wilayah, berikan ragam yang memperhitungkannya, seperti yang dilakukan Estimasi langsung.</translation>
</message>
<message>
<source>{field} is larger than a proportion's can be for {rows}. If it is in percentage points, divide a standard error by 100, or a variance by 10,000.</source>
<translation>{field} lebih besar daripada yang mungkin bagi suatu proporsi untuk {rows}. Jika dinyatakan dalam poin persentase, bagi galat baku dengan 100, atau ragam dengan 10000.</translation>
</message>
<message>
<source>The estimates look like proportions, but {field} is larger than a proportion's can be for {rows}. Check that it is not in percentage points.</source>
<translation>Estimasinya tampak seperti proporsi, tetapi {field} lebih besar daripada yang mungkin bagi suatu proporsi untuk {rows}. Pastikan nilainya tidak dalam poin persentase.</translation>
</message>
<message>
<source>{setting} was not used: it applies to sample sizes, and {field} already allows for the design.</source>
<translation>{setting} tidak dipakai: pengaturan itu berlaku untuk ukuran sampel, sedangkan {field} sudah memperhitungkan desain.</translation>
</message>
<message>
<source>{field} must hold one value for each row, but its shape is {shape}.</source>
<translation>{field} harus berisi satu nilai untuk setiap baris, tetapi bentuknya {shape}.</translation>
</message>
<message>
<source>{field} is the same in every sampled area, so there is no hotspot to find. Check the field.</source>
<translation>{field} sama di setiap wilayah bersampel, sehingga tidak ada hotspot yang dapat ditemukan. Periksa kolomnya.</translation>
</message>
<message>
<source>{field} is too small for anyone to be counted as poor. Give it in people, not in thousands or shares.</source>
<translation>{field} terlalu kecil sehingga tidak seorang pun tercacah sebagai miskin. Berikan dalam jumlah orang, bukan ribuan atau proporsi.</translation>
</message>
<message>
<source>In the sampled areas the model's rates average {model:.1%}, but the survey's own average {direct:.1%}. The model runs low where rates are small, so its numbers of poor are too low. Give the survey's overall rate in {setting}.</source>
<translation>Di area yang disampel, angka model rata-rata {model:.1%}, sedangkan angka survei sendiri rata-rata {direct:.1%}. Model cenderung terlalu rendah jika angkanya kecil, sehingga jumlah penduduk miskinnya terlalu rendah. Berikan angka keseluruhan survei pada {setting}.</translation>
</message>
<message>
<source>This scan ignores the survey's error: it treats the estimates as a count of everyone, and so finds significant clusters on nearly any map. Do not quote its p-values. For a test, set {setting} to allow for the survey's error.</source>
<translation>Pemindaian ini mengabaikan galat survei: estimasi diperlakukan sebagai pencacahan lengkap, sehingga klaster signifikan ditemukan di hampir semua peta. Jangan mengutip nilai-p-nya. Untuk pengujian, atur {setting} agar memperhitungkan galat survei.</translation>
</message>
<message>
<source>{field} does not hold proportions, from 0 to 1, so the poor cannot be counted and the clusters are described by their means. If it holds percentages, divide them and their standard errors by 100.</source>
<translation>{field} tidak berisi proporsi, dari 0 sampai 1, sehingga penduduk miskin tidak dapat dicacah dan klaster digambarkan dengan rata-ratanya. Jika isinya persentase, bagi nilai dan galat bakunya dengan 100.</translation>
</message>
<message>
<source>{field} is 0 for {rows} that the survey sampled, so nobody there is counted. Check the population.</source>
<translation>{field} bernilai 0 untuk {rows} yang menjadi sampel survei, sehingga tidak seorang pun di sana tercacah. Periksa populasinya.</translation>
</message>
<message>
<source>The significant clusters include {rows} that the survey did not visit. Such an area belongs only because of where it lies: the survey has no evidence of its own rate.</source>
<translation>Klaster signifikan mencakup {rows} yang tidak dikunjungi survei. Wilayah semacam itu termasuk hanya karena letaknya: survei tidak memiliki bukti tentang angka wilayah itu sendiri.</translation>
</message>
<message>
<source>{field} must have two columns of row positions, from 0 to {last}.</source>
<translation>{field} harus memiliki dua kolom berisi posisi baris, dari 0 sampai {last}.</translation>
</message>
<message>
<source>Islands joined to their nearest neighbour: {rows}.</source>
<translation>Pulau yang dihubungkan ke tetangga terdekatnya: {rows}.</translation>
</message>
<message>
<source>{field} must be a list of shapely polygons.</source>
<translation>{field} harus berupa daftar poligon shapely.</translation>
</message>
<message>
<source>There is no polygon for {rows}. Neighbours by the queen or rook rule need boundaries: draw them, leave those rows out, or choose Delaunay neighbours.</source>
<translation>Tidak ada poligon untuk {rows}. Tetangga menurut aturan queen atau rook memerlukan batas: gambar batasnya, keluarkan baris tersebut, atau pilih tetangga Delaunay.</translation>
</message>
<message>
<source>There are more than {limit:,} pairs of neighbours, which is the limit. Reduce {setting}, or merge the features that lie on top of each other.</source>
<translation>Ada lebih dari {limit:,} pasangan tetangga, yang merupakan batasnya. Kurangi {setting}, atau gabungkan fitur yang saling bertumpuk.</translation>
</message>
<message>
<source>&lt;p&gt;From a list of cases to today's alerts: the areas in which cases have lately risen by more than chance.&lt;/p&gt;&lt;p&gt;&lt;b&gt;When to use it.&lt;/b&gt; You get new cases or incidents every day, each with a date and a point or an area's code, and have at least some weeks of them. No population is needed: each place is compared with its own past, allowing for the day of the week and for rises on the whole map.&lt;/p&gt;&lt;p&gt;&lt;b&gt;How to read the result.&lt;/b&gt; The layer of alerts is empty on a quiet day. A recurrence of 365 days means that chance alone would give such a cluster about once a year. An alert is a reason to look, not proof of an outbreak: a new clinic or a batch of late reports raises one too.&lt;/p&gt;</source>
<translation>&lt;p&gt;Dari daftar kasus ke sinyal waspada hari ini: wilayah yang kasusnya belakangan ini naik melebihi kebetulan.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Kapan digunakan.&lt;/b&gt; Anda menerima kasus atau kejadian baru setiap hari, masing-masing dengan tanggal serta titik atau kode wilayah, dan memiliki datanya sedikitnya untuk beberapa minggu. Populasi tidak diperlukan: setiap tempat dibandingkan dengan masa lalunya sendiri, dengan memperhitungkan hari dalam seminggu dan kenaikan di seluruh peta.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Cara membaca hasil.&lt;/b&gt; Lapisan sinyal waspada kosong pada hari yang tenang. Perulangan 365 hari berarti kebetulan semata akan menghasilkan klaster seperti itu kira-kira setahun sekali. Sinyal waspada adalah alasan untuk memeriksa, bukan bukti wabah: klinik baru atau sekumpulan laporan yang terlambat juga dapat memicunya.&lt;/p&gt;</translation>
</message>
<message>
<source>From a list of cases to today's alerts: the areas in which cases have lately risen by more than chance.</source>
<translation>Dari daftar kasus ke sinyal waspada hari ini: wilayah yang kasusnya belakangan ini naik melebihi kebetulan.</translation>
</message>
<message>
<source>outbreak, surveillance, alert, prospective, daily, permutation</source>
<translation>wabah, KLB, surveilans, sinyal waspada, prospektif, harian, permutasi, outbreak, surveillance, alert, prospective, daily, permutation</translation>
</message>
<message>
<source>Daily surveillance</source>
<translation>Surveilans harian</translation>
</message>
<message>
<source>Number of cases</source>
<translation>Jumlah kasus</translation>
</message>
<message>
<source>Day to report on</source>
<translation>Hari yang dilaporkan</translation>
</message>
<message>
<source>The last day with complete data, such as 2024-12-31. Without it, the date of the latest case.</source>
<translation>Hari terakhir yang datanya lengkap, misalnya 2024-12-31. Jika kosong, tanggal kasus terbaru.</translation>
</message>
<message>
<source>The case's own id or, with a layer of locations, the code of its location.</source>
<translation>Id kasus itu sendiri atau, jika ada lapisan lokasi, kode lokasinya.</translation>
</message>
<message>
<source>One row for each case or incident: a layer, a spreadsheet or a CSV file.</source>
<translation>Satu baris untuk setiap kasus atau kejadian: lapisan, lembar kerja, atau berkas CSV.</translation>
</message>
<message>
<source>Longest outbreak (days)</source>
<translation>Wabah terlama (hari)</translation>
</message>
<message>
<source>The scan looks for outbreaks that began at most this number of days ago.</source>
<translation>Yang dicari adalah wabah yang dimulai paling lama sekian hari yang lalu.</translation>
</message>
<message>
<source>No outbreak may have a larger radius. If the layer has no CRS, the radius is in map units.</source>
<translation>Tidak ada wabah yang boleh berjari-jari lebih besar. Jika lapisan tidak memiliki CRS, jari-jarinya dalam satuan peta.</translation>
</message>
<message>
<source>Alert at a recurrence of (days)</source>
<translation>Sinyal waspada pada perulangan (hari)</translation>
</message>
<message>
<source>A cluster is an alert if chance alone would give such a strong one at most once in this number of days. The number cannot be more than the number of simulations plus 1.</source>
<translation>Klaster menjadi sinyal waspada jika kebetulan semata menghasilkan klaster sekuat itu paling banyak sekali dalam sekian hari. Nilainya tidak boleh melebihi jumlah simulasi ditambah 1.</translation>
</message>
<message>
<source>History used (days)</source>
<translation>Riwayat yang dipakai (hari)</translation>
</message>
<message>
<source>Each place is compared with its own cases over this number of days, which must be at least 14.</source>
<translation>Setiap tempat dibandingkan dengan kasusnya sendiri selama sekian hari. Sedikitnya 14.</translation>
</message>
<message>
<source>Allow for batches if several cases often share a place and a day, as households and late reports do. There are then fewer false alerts, but an outbreak at one place on one day raises none.</source>
<translation>Perhitungkan gerombol jika beberapa kasus sering berada pada tempat dan hari yang sama, seperti rumah tangga dan laporan yang terlambat. Peringatan palsu menjadi lebih sedikit, tetapi wabah di satu tempat pada satu hari tidak memicu peringatan.</translation>
</message>
<message>
<source>Lasting differences between places (always allowed for)</source>
<translation>Perbedaan menetap antartempat (selalu diperhitungkan)</translation>
</message>
<message>
<source>Outlines</source>
<translation>Garis tepi</translation>
</message>
<message>
<source>&lt;p&gt;From a survey's households and a map of the areas to poverty rates and hotspots, in one run.&lt;/p&gt;&lt;p&gt;&lt;b&gt;When to use it.&lt;/b&gt; You have one row for each household, and a map of the areas with their population and census predictors. The model makes direct estimates, improves them with the Fay-Herriot model, and scans for hotspots, allowing for the survey's error.&lt;/p&gt;&lt;p&gt;&lt;b&gt;How to read the result.&lt;/b&gt; Orange areas lie in a hotspot that is unlikely to be chance. The field sae is each area's poverty rate, and the layer's other styles map it and its reliability. The survey report has the warnings about the sample; the report has those about the model and the scan.&lt;/p&gt;</source>
<translation>&lt;p&gt;Dari rumah tangga survei dan peta wilayah ke angka kemiskinan dan hotspot, sekali jalan.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Kapan digunakan.&lt;/b&gt; Anda memiliki satu baris untuk setiap rumah tangga, dan peta wilayah beserta populasi dan prediktor sensusnya. Model ini membuat estimasi langsung, memperbaikinya dengan model Fay-Herriot, lalu memindai hotspot dengan memperhitungkan galat survei.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Cara membaca hasil.&lt;/b&gt; Wilayah berwarna jingga berada dalam hotspot yang kecil kemungkinannya kebetulan. Kolom sae adalah angka kemiskinan setiap wilayah, dan gaya lain pada lapisan memetakan angka itu serta keandalannya. Laporan survei memuat peringatan tentang sampel; laporan utama memuat peringatan tentang model dan pemindaian.&lt;/p&gt;</translation>
</message>
<message>
<source>From a survey's households and a map of the areas to poverty rates and hotspots, in one run.</source>
<translation>Dari rumah tangga survei dan peta wilayah ke angka kemiskinan dan hotspot, sekali jalan.</translation>
</message>
<message>
<source>poverty, survey, household, hotspot, small area</source>
<translation>kemiskinan, survei, rumah tangga, area kecil, poverty, survey, household, hotspot, small area</translation>
</message>
<message>
<source>From survey to hotspots</source>
<translation>Dari survei ke hotspot</translation>
</message>
<message>
<source>The map of all the areas, sampled or not, with their population and predictors.</source>
<translation>Peta semua wilayah, bersampel atau tidak, beserta populasi dan prediktornya.</translation>
</message>
<message>
<source>For results that will be published. With 5, the survey report hides an area's figures if it has 1 to 4 respondents, or 1 to 4 who are poor or who are not. The other outputs show no direct estimates at all. 0 hides nothing.</source>
<translation>Untuk hasil yang akan diterbitkan. Dengan 5, laporan survei menyembunyikan angka suatu area jika respondennya 1 sampai 4, atau jika yang miskin atau yang tidak miskin 1 sampai 4. Keluaran lainnya sama sekali tidak menampilkan estimasi langsung. 0 tidak menyembunyikan apa pun.</translation>
</message>
<message>
<source>A household is poor if its value is below this line. Leave it empty only if each household has its own line, or if the value is already 1 or 0.</source>
<translation>Rumah tangga tergolong miskin jika nilainya di bawah garis ini. Kosongkan hanya jika setiap rumah tangga memiliki garisnya sendiri, atau jika nilainya sudah 1 atau 0.</translation>
</message>
<message>
<source>Income or consumption, with a poverty line; or, without one, 1 for poor and 0 for not poor.</source>
<translation>Pendapatan atau konsumsi, dengan garis kemiskinan; atau, tanpa garis itu, 1 untuk miskin dan 0 untuk tidak miskin.</translation>
</message>
<message>
<source>The merged areas of each reported cluster, with the same fields as the clusters.</source>
<translation>Gabungan area dari setiap klaster yang dilaporkan, dengan kolom yang sama seperti klaster.</translation>
</message>
<message>
<source>Survey report</source>
<translation>Laporan survei</translation>
</message>
</context>
</TS>
