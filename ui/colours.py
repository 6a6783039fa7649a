"""Colours that readers with any common colour blindness can tell apart (Okabe and Ito; ColorBrewer's ramps)."""

HIGH = "#d55e00"
HIGH_PALE = "#f5cfae"
HIGH_DARK = "#7a2d00"
LOW = "#0072b2"
LOW_PALE = "#b9dbf0"
LOW_DARK = "#003b5c"
NEUTRAL = "#ebebeb"
ABSENT = "#ffffff"
GREY = "#8c8c8c"
INK = "#222222"

DISTINCT = ("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7", "#555555")
SEQUENTIAL = ("#feedde", "#fdbe85", "#fd8d3c", "#e6550d", "#a63603")
DIVERGING = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")
