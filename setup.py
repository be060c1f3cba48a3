"""Compiles the chart. Everything else about the package is in pyproject.toml."""

from Cython.Build import cythonize
from setuptools import setup

setup(
    ext_modules=cythonize("editors_assistant/parsing/*.pyx", build_dir="build"),
)
