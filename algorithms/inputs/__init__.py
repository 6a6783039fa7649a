"""Data as people keep them, in spreadsheets and in SaTScan's files. There are no statistics here."""
