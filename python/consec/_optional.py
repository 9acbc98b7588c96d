"""Recognises the objects of optional libraries without importing them: whoever has one has done that."""

import os
import sys
from typing import Any


def is_a(value: object, module: str, name: str) -> bool:
    kind = getattr(sys.modules.get(module), name, None)
    return kind is not None and isinstance(value, kind)


def is_sparse(value: object) -> bool:
    return "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(value)


def is_rustworkx(value: object) -> bool:
    return is_a(value, "rustworkx", "PyGraph") or is_a(value, "rustworkx", "PyDiGraph")


def is_igraph(value: object) -> bool:
    return is_a(value, "igraph", "GraphBase")


def refuse_text(value: object, what: str) -> None:
    """A file name would pass for an iterable of one-letter sets."""
    if isinstance(value, str | bytes | os.PathLike):
        raise TypeError(f"{what} cannot be a {type(value).__name__}; read the file first, or use the command")


def as_array(value: Any) -> Any:
    import numpy as np

    if is_a(value, "numpy.ma", "MaskedArray") and np.ma.is_masked(value):
        raise ValueError("the array has masked entries; fill them first")
    return np.asarray(value)


def nonzero_rows(matrix: Any) -> Any:
    """A SciPy matrix as compressed rows of its own, with each non-zero once."""
    if matrix.ndim != 2:
        raise ValueError(f"a matrix has 2 dimensions, not {matrix.ndim}")
    matrix = matrix.copy()
    if hasattr(matrix, "check_format"):
        matrix.check_format(full_check=True)  # SciPy's conversions trust the indices
    rows = matrix.tocsr()
    rows.sum_duplicates()
    rows.eliminate_zeros()
    if (rows.data != rows.data).any():
        raise ValueError("the matrix has a missing value (NaN); fill it first")
    return rows
