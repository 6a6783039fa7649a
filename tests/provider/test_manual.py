"""The manual's code runs, its links lead somewhere, and its generated pages are current."""

import doctest
import importlib
import pkgutil
import re

import pytest

import hotspotstats.algorithms
from support import ROOT
from tools import reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.stem)
def test_a_pages_code_runs_and_prints_what_it_says(page, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    code = "\n".join(blocks(page, "python"))
    exec(compile(code, str(page), "exec"), {})
    printed = capsys.readouterr().out
    assert [said for said in re.findall(r"# prints (.*)", code) if said not in printed] == [], printed


def test_the_docstrings_examples_hold():
    package = hotspotstats.algorithms
    modules = [
        importlib.import_module(each.name) for each in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    ]
    outcomes = [doctest.testmod(module, optionflags=doctest.NORMALIZE_WHITESPACE) for module in modules]
    assert sum(outcome.failed for outcome in outcomes) == 0 < sum(outcome.attempted for outcome in outcomes)


def test_links_lead_to_files():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_links_lead_to_headings():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), flags=re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    broken = [
        (page.name, file, anchor)
        for page in PAGES
        for file, anchor in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text(encoding="utf-8"))
        if anchor not in anchors(page.parent / (file or page.name))
    ]
    assert broken == []


def test_the_architecture_names_files_and_classes_that_exist():
    named = re.findall(r"`([^`\s]+)`", (ROOT / "docs/architecture.md").read_text(encoding="utf-8"))
    folders = ("algorithms", "processing_provider", "ui", "tools", "tests")
    files = [path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".py", ".model3")]
    paths = "\n".join(f"/{path.relative_to(ROOT).as_posix()}" for path in files)
    assert [name for name in named if name.endswith(("/", ".py")) and f"/{name}" not in paths] == []
    classes = {name for path in files for name in re.findall(r"class (\w+)", path.read_text(encoding="utf-8"))}
    assert [name for name in named if re.fullmatch(r"([A-Z][a-z]+)+", name) and name not in classes] == []


def test_the_reference_is_current():
    written = {
        f"reference/{path.name}": path.read_text(encoding="utf-8") for path in (ROOT / "docs/reference").iterdir()
    }
    assert written == reference.pages(), "run python -m tools.reference"
