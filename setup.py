"""Compiles the chart and the model's kernels. The rest of the packaging is in pyproject.toml."""

from Cython.Build import cythonize
from setuptools import setup

setup(
    ext_modules=cythonize("editors_assistant/*/*.pyx", build_dir="build"),
)
