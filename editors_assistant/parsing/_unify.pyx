# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
"""Unification over flat feature structures.

A structure is bytes: for each feature, 64 bits of possible values, then for each feature the first
feature that shares its value, which is how re-entrancy outlives the rule that stated it.
"""

from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset


cdef inline uint64_t find(uint64_t* parent, uint64_t cell) noexcept:
    while parent[cell] != cell:
        cell = parent[cell]
    return cell


cdef bint solve(uint64_t* values, uint64_t* parent, bytes equations) noexcept:
    """Equations come as triples: a cell, the cell that it equals, and values that both must fit."""
    cdef const char* packed = equations
    cdef uint64_t triple[3]
    cdef uint64_t left, right
    cdef Py_ssize_t at
    for at in range(len(equations) // 24):
        memcpy(triple, packed + at * 24, 24)
        left, right = find(parent, triple[0]), find(parent, triple[1])
        parent[right] = left
        values[left] &= values[right] & triple[2]
        if not values[left]:
            return False
    return True


def apply_rule(bytes blank, list daughters, bytes necessary, list packages, list kept):
    """Figure 7 of Douglas and Dale: the mother and the packages relaxed, or None.

    Each package is its equations and those to use instead. `kept` lists the mother's features.
    """
    cdef Py_ssize_t size = len(blank) // 16, cells = size * (len(daughters) + 1)
    cdef Py_ssize_t place, at, root
    cdef uint64_t* values = <uint64_t*>PyMem_Malloc((4 * cells + 2 * size + 1) * 8)
    if values == NULL:
        raise MemoryError
    cdef uint64_t* parent = values + cells
    cdef uint64_t* saved = parent + cells
    cdef uint64_t* mother = saved + 2 * cells
    cdef bytes structure
    try:
        for place in range(len(daughters) + 1):
            structure = daughters[place - 1] if place else blank
            memcpy(values + place * size, <const char*>structure, size * 8)
            memcpy(parent + place * size, <const char*>structure + size * 8, size * 8)
            for at in range(size):
                parent[place * size + at] += place * size
        if not solve(values, parent, necessary):
            return None
        relaxed = []
        for number, (equations, instead) in enumerate(packages):
            memcpy(saved, values, cells * 16)
            if not solve(values, parent, equations):
                memcpy(values, saved, cells * 16)
                if not solve(values, parent, instead):
                    return None
                relaxed.append(number)
        memcpy(mother, <const char*>blank, size * 16)
        # `saved` now serves to give, for each shared value, the first feature that has it.
        memset(saved, 0xFF, cells * 8)
        for at in kept:
            root = find(parent, at)
            if saved[root] == <uint64_t>-1:
                saved[root] = at
            mother[at], mother[size + at] = values[root], saved[root]
        return PyBytes_FromStringAndSize(<char*>mother, size * 16), relaxed
    finally:
        PyMem_Free(values)
