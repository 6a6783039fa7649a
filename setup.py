"""The repository's root is the package, a layout that setuptools cannot discover from pyproject.toml alone."""

from setuptools import find_packages, setup

FOLDERS = find_packages(include=["algorithms*", "processing_provider*", "ui*"])
DATA = ["processing_provider.models", "i18n", "examples.data"]

setup(
    package_dir={"hotspotstats": "."},
    packages=["hotspotstats", *(f"hotspotstats.{folder}" for folder in FOLDERS + DATA)],
    package_data={
        "": ["metadata.txt", "resources.qrc", "*.svg", "*.png", "*.css", "*.model3", "*.ts", "*.qm"],
        "hotspotstats.examples.data": ["*.csv", "*.gpkg", "README.md"],
    },
)
