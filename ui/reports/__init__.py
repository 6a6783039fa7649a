"""Reports: `blocks` says what one can hold, `page` writes it as HTML, and each folder is a family of methods'."""
