"""What the heading of a column says of it, in the languages that the plugin reads dates in."""

from __future__ import annotations

import re

from .ids import unaccented

_WORDS = {
    "year": "year years yr tahun thn ano anio anno annee jahr jaar",
    "month": "month bulan bln mes mese mois monat maand",
    "period": "date tanggal tgl fecha data datum day hari week minggu pekan semana semaine woche quarter qtr triwulan "
    "kuartal trimestre quartal semester period periode periodo time time_period waktu",
    "round": "season wave round visit cycle musim gelombang putaran temporada saison ronda",
    "code": "id code codes kode kd cod codigo fips geoid zip postcode nik",
    "population": "population pop people persons residents inhabitants denominator births households penduduk populasi "
    "populacao poblacion habitantes habitants einwohner bevolkerung inwoners popolazione tested examined screened "
    "diperiksa balita sasaran",
    "birth": "birth born dob lahir nacimiento nascimento naissance geburtsdatum geboortedatum",
    "sum": "total all both semua seluruh gesamt insgesamt",
    "event": "cases deaths incidents crimes offences offenses kasus kematian penderita casos obitos defunciones cas "
    "falle casi",
    "name": "name nama nome nombre nom naam",
    "age": "age umur usia edad idade alter leeftijd",
    "share": "rate pct percent percentage share ratio persen tasa taxa taux",
    "x": "x lon long lng longitude bujur easting",
    "y": "y lat latitude lintang northing",
    "count": "cases count counts n number num total frequency freq deaths incidents crimes offences offenses kasus "
    "jumlah jml kematian penderita casos obitos defunciones nombre cas anzahl falle aantal casi",
}
_BESIDE = {"code", "of", "the", "kode", "report", "reporting", "calendar", "fiscal", "ref", "reference"}


def _words(heading: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]+", unaccented(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading))))


def mentions(heading: str, *kinds: str) -> bool:
    """Whether it has a word of one of the kinds in `_WORDS`, such as "year" or "count".

    >>> mentions("Jumlah_Kasus", "count"), mentions("County", "count")
    (True, False)
    """
    return any(_words(heading) & set(_WORDS[kind].split()) for kind in kinds)


def narrows(heading: str, other: str) -> bool:
    """Whether it has all the words of the `other` and more, as "Poor population" has those of "Population"."""
    return _words(heading) > _words(other) != set()


def is_just(heading: str, kind: str) -> bool:
    """Whether it says that and no more, as "Year" does and "Year of birth" does not."""
    words = _words(heading) - _BESIDE
    return len(words) == 1 and words <= set(_WORDS[kind].split())
