"""Speed beside peers (`speed/`) and statistical behaviour on simulated data (`accuracy/`).

Each module of those folders has a `TITLE`, a docstring that gives its method in Markdown, and `run(quick)`, which
yields `Table`s. `quick` asks for a trial of a few seconds, whose figures are not published.
"""

import tools.checkout  # noqa: F401
