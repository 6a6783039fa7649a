"""Reports: `blocks` says what one can hold, `page` writes it as HTML, and the other modules are each a method's."""
