# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, initializedcheck=False
"""Looks phrases up and smooths their counts. phrases.py describes the table and the results."""

cimport cython
from libc.math cimport log, pow
from libc.stdint cimport uint32_t

cdef enum:
    MOST_WORDS = 16


cdef inline uint32_t extended(uint32_t key, uint32_t word) noexcept:
    cdef uint32_t mixed = key * 0x9E3779B1U
    return (mixed ^ mixed >> 15) + word


cdef inline double smoothed(double count, double context, double otherwise) noexcept:
    """A commoner context has had more kinds of follower, but they take less of it (Heaps' law)."""
    cdef double unseen = 4 + 1.6 * pow(context, 0.78)
    return (min(count, context) + unseen * otherwise) / (context + unseen)


@cython.final
cdef class PhraseTable:
    cdef const int[::1] ends
    cdef const unsigned short[::1] entries
    cdef const double[::1] counts
    cdef int bucket_bits, check_bits, code_bits
    cdef double total

    def __init__(self, ends, entries, counts, bits, total):
        self.ends, self.entries, self.counts, self.total = ends, entries, counts, total
        self.bucket_bits, self.check_bits, self.code_bits = bits
        if not (len(ends) == 2 ** bits[0] + 1 and len(counts) == 2 ** bits[2]
                and ends[len(ends) - 1] == len(entries)):
            raise ValueError("the arrays are not of one table")

    cpdef double count(self, uint32_t key) noexcept:
        cdef int bucket = key >> (32 - self.bucket_bits), at
        cdef int check = key & ((1 << self.check_bits) - 1)
        for at in range(self.ends[bucket], self.ends[bucket + 1]):
            if self.entries[at] >> self.code_bits == check:
                return self.counts[self.entries[at] & ((1 << self.code_bits) - 1)]
        return 0

    def fluency(self, words):
        """The fields of a `Fluency`."""
        cdef int size = len(words), at
        cdef uint32_t keys[MOST_WORDS]
        cdef double singles[MOST_WORDS]
        cdef double pairs[MOST_WORDS]
        cdef double total = 0, surprise = 0, commonest = 0, seen = 0, rarest
        cdef double pair, before, triple, alone, after_one
        if not 4 <= size <= MOST_WORDS:
            raise ValueError("the run is too short or too long")
        for at in range(size):
            keys[at] = words[at]
            singles[at] = self.count(keys[at]) + 1
        for at in range(size - 1):
            pairs[at] = self.count(extended(keys[at], keys[at + 1]))
        for at in range(2, size):
            pair, before, triple = pairs[at - 1], pairs[at - 2], 0
            if pair and before:
                triple = self.count(extended(extended(keys[at - 2], keys[at - 1]), keys[at]))
            alone = singles[at] / self.total
            after_one = smoothed(pair, singles[at - 1], alone)
            total += log(smoothed(triple, before, after_one))
            if not pair and at < size - 1:
                surprise = max(surprise, singles[at - 1] * alone)
            elif pair and not triple:
                surprise = max(surprise, before * after_one)
            seen, commonest = seen + (triple > 0), max(commonest, triple)
        rarest = pairs[1]
        for at in range(2, size - 2):
            rarest = min(rarest, pairs[at])
        return total, seen / (size - 2), log(1 + rarest), log(1 + commonest), log(1 + surprise)
