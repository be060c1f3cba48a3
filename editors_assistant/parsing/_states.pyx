# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
"""The automaton's states, and the moves between them. automaton.py says what these are."""

cimport cython
from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.mem cimport PyMem_Calloc, PyMem_Free
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from ._unify import apply_rule

cdef enum:
    UNARY = 2

# One daughter of one rule. A rule's places follow each other in the order that they are filled.
cdef struct Place:
    int rule, side, relation
    bint is_last
    uint64_t categories


@cython.final
@cython.no_gc
cdef class State:
    #: The category's number, or -1 unless the edge is complete.
    cdef readonly int category
    #: The structures found so far, in the order found. A complete edge has one: its own.
    cdef readonly tuple found
    #: The place that it has reached in each rule that it may yet complete, as C ints.
    cdef bytes live


cdef inline bint passes(bytes structure, bytes tests) noexcept:
    """Tests are pairs of a feature and the values that it must have some of."""
    cdef uint64_t pair[2]
    cdef uint64_t value
    cdef Py_ssize_t at
    for at in range(len(tests) // 16):
        memcpy(pair, <const char*>tests + at * 16, 16)
        memcpy(&value, <const char*>structure + pair[0] * 8, 8)
        if not value & pair[1]:
            return False
    return True


cdef inline int place_at(bytes live, Py_ssize_t at) noexcept:
    cdef int place
    memcpy(&place, <const char*>live + at * sizeof(int), sizeof(int))
    return place


@cython.final
cdef class States:
    """`rules` has a `Recipe` for each flat rule, and `step` gives the end of a move."""

    cdef readonly list states
    cdef dict numbers
    cdef bytes blank
    cdef list rules, tests, categories
    cdef object step
    cdef Place* places
    cdef int* kept
    cdef int count

    def __cinit__(self, bytes blank, list rules, step):
        self.blank, self.rules, self.step = blank, rules, step
        self.states, self.numbers, self.tests, self.categories = [], {}, [], []
        room = sum([len(rule.daughters) for rule in rules]) + 1
        self.places = <Place*>PyMem_Calloc(room, sizeof(Place))
        self.kept = <int*>PyMem_Calloc(room, sizeof(int))
        if self.places == NULL or self.kept == NULL:
            raise MemoryError
        for number, rule in enumerate(rules):
            for categories, side, relation, tests in rule.daughters:
                mask = sum({1 << category % 64 for category in categories})
                self.places[self.count] = Place(number, side, relation, False, mask)
                self.tests.append(tests)
                self.categories.append(categories)
                self.count += 1
            self.places[self.count - 1].is_last = True

    def __dealloc__(self):
        PyMem_Free(self.places)
        PyMem_Free(self.kept)

    cpdef complete(self, int category, bytes structure):
        """The number of the state of a whole constituent."""
        cdef int place, count = 0
        key = (category, structure)
        number = self.numbers.get(key)
        if number is None:
            for place in range(self.count):
                if (place == 0 or self.places[place - 1].is_last) and self.takes(
                    place, category, structure
                ):
                    self.kept[count] = place
                    count += 1
            number = self.add(key, category, (structure,), self.packed(count))
        return number

    def wants(self, int number):
        """The categories that a state may take on its left and right, as bits modulo 64."""
        cdef bytes live = (<State?>self.states[self.checked(number)]).live
        cdef uint64_t left = 0, right = 0
        cdef Place* place
        cdef Py_ssize_t at
        for at in range(len(live) // <int>sizeof(int)):
            place = &self.places[place_at(live, at)]
            if place.is_last:
                continue
            if place[1].side:
                right |= place[1].categories
            else:
                left |= place[1].categories
        return left, right

    def moves(self, int number, int sister, int side):
        """What a state becomes with a complete sister on one side, or alone by a unary rule."""
        cdef State state = self.states[self.checked(number)]
        cdef State other = self.states[self.checked(sister)]
        cdef bytes structure = other.found[0]
        cdef tuple found = state.found if side == UNARY else state.found + (structure,)
        cdef list moves = [], waiting
        cdef dict unfinished = {}
        cdef int place, count
        cdef Py_ssize_t at
        for at in range(len(state.live) // <int>sizeof(int)):
            place = place_at(state.live, at)
            if self.places[place].is_last != (side == UNARY):
                continue
            if side != UNARY:
                place += 1
                if self.places[place].side != side:
                    continue
                if not self.takes(place, other.category, structure):
                    continue
            if self.places[place].is_last:
                self.finish(self.places[place], found, moves)
            else:
                unfinished.setdefault(self.places[place].relation, []).append(place)
        for relation, waiting in unfinished.items():
            for count in range(len(waiting)):
                self.kept[count] = waiting[count]
            live = self.packed(len(waiting))
            key = (found, live)
            after = self.numbers.get(key)
            if after is None:
                after = self.add(key, -1, found, live)
            moves.append((after, relation, 0, 0, 0, 0))
        return moves

    cdef int finish(self, Place place, tuple found, list moves) except -1:
        mother, head, necessary, packages, kept, _ = self.rules[place.rule]
        cdef Py_ssize_t left = head, size = len(found), at
        # The head was found first, then its sisters rightwards, then leftwards.
        daughters = [found[size - 1 - at if at < left else at - left] for at in range(size)]
        result = apply_rule(self.blank, daughters, necessary, packages, kept)
        if result is not None:
            structure, relaxed = result
            ending = self.step(place.rule, *relaxed)
            moves.append((self.complete(mother, structure), place.relation) + ending)
        return 0

    cdef inline bint takes(self, int place, int category, bytes structure) except -1:
        return (
            self.places[place].categories >> (category & 63) & 1
            and passes(structure, <bytes>self.tests[place])
            and category in <frozenset>self.categories[place]
        )

    cdef bytes packed(self, int count):
        return PyBytes_FromStringAndSize(<char*>self.kept, count * sizeof(int))

    cdef add(self, key, int category, tuple found, bytes live):
        cdef State state = State.__new__(State)
        state.category, state.found, state.live = category, found, live
        number = self.numbers[key] = len(self.states)
        self.states.append(state)
        return number

    cdef inline int checked(self, int number) except -1:
        if not 0 <= number < len(self.states):
            raise IndexError("there is no such state")
        return number
