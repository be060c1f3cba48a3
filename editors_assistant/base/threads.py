"""Keeps NumPy's linear algebra to one thread."""

import os
import sys

_VARIABLES = (
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def hold_blas_to_one_thread() -> None:
    """The model's matrices are small, so threads only fight the other workers for cores."""
    os.environ.update(dict.fromkeys(_VARIABLES, "1"))
    if "numpy" in sys.modules:
        # It has read the variables already.
        from threadpoolctl import threadpool_limits

        threadpool_limits(1)
