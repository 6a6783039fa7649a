"""Every public function and class describes each of its arguments and attributes."""

import pytest

from tools.docstrings import PACKAGES, gaps, public_names


@pytest.mark.parametrize("package", PACKAGES)
def test_every_argument_and_attribute_is_described(package):
    lacking = {name: list(gaps(thing)) for name, thing in public_names(package).items()}
    assert {name: found for name, found in lacking.items() if found} == {}


def test_an_argument_without_an_entry_is_found():
    def function(cases, seed):
        """Does something.

        Parameters
        ----------
        cases : array_like
            The cases.
        """

    assert list(gaps(function)) == ["argument seed", "section Returns", "section Examples"]
