# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, initializedcheck=False
"""The chart's inner loop: bottom-up, narrow spans first, with packed and weighted edges.

Edges with the same span, state and head word are packed as one, which keeps its cheapest
derivation. An edge is dropped if its cost, with the least that the words outside it must add,
exceeds the beam.
"""

cimport cython
from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Realloc
from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset

cdef enum:
    LEFT = 0
    RIGHT = 1
    UNARY = 2
    UNPRICED = -2
    UNIT = 100
    COMPLETE = 1
    LOOSE = 2
    GOAL = 4
    FAR = 100000000
    # The most edges of two daughters in one span, and the most of any kind.
    CELL = 60
    CELL_WITH_UNARY = 200
    # No price of the model's counts for more, so that the grammar can overrule it.
    DEAREST = 1400
    # However wide the beam, a word is not read in a way that is this much dearer than its best.
    LEAF_BEAM = 900


# The order of the fields is chart.py's `Edge`.
cdef struct Edge:
    int state, first, stop, head, cost, faults, step, inner, sister, traits

# The order of the fields is entries.py's `LEAF`.
cdef struct Leaf:
    int state, tag, price, fault

cdef struct Move:
    int state, relation, weight, faults, package, step, traits

# Sets of categories are bits modulo 64. They spare the chart most pairs that make nothing.
cdef struct Categories:
    uint64_t offered
    uint64_t wanted[2]

cdef struct Known:
    Categories categories
    int traits
    bint is_filled

cdef struct Answer:
    uint64_t key
    int first, count


cdef void* resized(void* memory, size_t size) except NULL:
    memory = PyMem_Realloc(memory, size + 1)
    if memory == NULL:
        raise MemoryError
    return memory


cdef inline int price(float nats) noexcept:
    """From 0 to DEAREST whatever it is given, so that no sum of prices overflows."""
    if nats < 0:
        return 0
    return <int>(nats * UNIT) if nats * UNIT < DEAREST else DEAREST


@cython.final
cdef class Cky:
    """Fills charts for one automaton, remembering its answers. Not for two threads at once."""

    cdef object automaton
    cdef Known* known   # by state
    cdef int known_room
    cdef Answer* answers
    cdef size_t answer_room, answer_count
    cdef Move* moves
    cdef int move_room, move_count

    # The sentence in hand.
    cdef const float[:, :] relations
    cdef const float[:, :] rebates
    cdef Edge* edges
    cdef int* memory
    cdef Categories* categories  # categories[i, j]: those of all the span's edges together
    cdef int edge_room, square_room
    # The word comes last in these three, so that a sum over the words is vectorised.
    cdef int* arcs      # arcs[head, word]
    cdef int* before    # before[i, word]: the word's cheapest arc to a head left of i
    cdef int* after     # after[j, word]: likewise to a head at j or beyond
    cdef int* starts    # starts[i, j] and stops[i, j] bound the span's edges
    cdef int* stops
    cdef int* cheapest  # the least that one of the span's complete edges costs
    cdef int* ends      # ends[i]: how many spans from i have edges, then where each of them stops
    cdef int* outside   # for the span in hand, by head word, or -1 until it is needed
    cdef int size, count, cell, first, stop, beam
    cdef bint strict

    def __cinit__(self, automaton):
        self.automaton = automaton
        self.grow_answers()

    def __dealloc__(self):
        PyMem_Free(self.answers)
        PyMem_Free(self.moves)
        PyMem_Free(self.edges)
        PyMem_Free(self.memory)
        PyMem_Free(self.known)
        PyMem_Free(self.categories)

    def fill(self, list leaves, const float[:, :] tags, const float[:, :] relations,
             const float[:, :] arcs, const float[:, :] rebates, int beam, int budget, bint strict):
        """The edges as bytes, and the number of the cheapest that is a whole sentence, or -1.

        A leaf's tag is -1 if the model does not price it, and a fault other than 0 marks a leaf
        as another word's, and is kept as the edge's step. A package relaxed between two words
        costs less by the greater of their rebates for it. Work stops at `budget` edges.
        """
        cdef int size = len(leaves), width, first, at, total, best = -1, lowest = FAR
        if not (tags.shape[0] == relations.shape[0] == arcs.shape[0] == arcs.shape[1]
                == rebates.shape[0] == size):
            raise ValueError("the prices are not of this sentence")
        self.size, self.beam, self.strict = size, beam, strict
        self.relations, self.rebates = relations, rebates
        self.allocate(budget + (size + 1) * CELL_WITH_UNARY)
        for first in range(size):
            self.open_cell(first, first + 1)
            self.add_leaves(leaves[first], tags)
            self.close_cell()
        self.price_arcs(arcs)
        for width in range(2, size + 1):
            for first in range(size - width + 1):
                self.open_cell(first, first + width)
                if self.count < budget:
                    self.combine()
                self.close_cell()
        for at in range(self.cell, self.count):
            if self.edges[at].traits & GOAL:
                total = self.edges[at].cost + self.arcs[self.edges[at].head * (size + 1)]
                self.edges[at].cost = total
                if total < lowest:
                    best, lowest = at, total
        return PyBytes_FromStringAndSize(<char*>self.edges, self.count * sizeof(Edge)), best

    cdef int allocate(self, int edges) except -1:
        cdef int square = (self.size + 1) * (self.size + 1), at
        if edges > self.edge_room:
            self.edges, self.edge_room = <Edge*>resized(self.edges, edges * sizeof(Edge)), edges
        if square > self.square_room:
            self.memory = <int*>resized(self.memory, 8 * square * sizeof(int))
            self.categories = <Categories*>resized(self.categories, square * sizeof(Categories))
            self.square_room = square
        self.arcs = self.memory
        self.before = self.arcs + square
        self.after = self.before + square
        self.starts = self.after + square
        self.stops = self.starts + square
        self.cheapest = self.stops + square
        self.ends = self.cheapest + square
        self.outside = self.ends + square
        for at in range(self.size):
            self.ends[at * (self.size + 1)] = 0
        self.count = self.cell = 0
        return 0

    cdef int add_leaves(self, bytes packed, const float[:, :] tags) except -1:
        """Keep the leaves within the beam of the word's cheapest, so that it always has one."""
        cdef int cost, lowest = FAR, turn, at
        cdef Leaf leaf
        for turn in range(2):
            for at in range(len(packed) // <int>sizeof(Leaf)):
                memcpy(&leaf, <const char*>packed + at * sizeof(Leaf), sizeof(Leaf))
                cost = leaf.price
                if 0 <= leaf.tag < tags.shape[1]:
                    cost += price(tags[self.first, leaf.tag])
                if leaf.fault and self.strict:
                    continue
                if turn == 0:
                    lowest = min(lowest, cost)
                elif cost <= lowest + min(self.beam, LEAF_BEAM):
                    self.add(Edge(leaf.state, self.first, self.stop, self.first, cost,
                                  leaf.fault != 0, leaf.fault, -1, -1, self.traits_of(leaf.state)),
                             CELL)
        return 0

    cdef void price_arcs(self, const float[:, :] arcs) noexcept:
        cdef int size = self.size, word, at
        cdef int* before = self.before
        cdef int* after = self.after
        for word in range(size):
            for at in range(size):
                self.arcs[at * size + word] = price(arcs[word, at])
            # A word outside a span may also be the root.
            before[word] = after[size * size + word] = self.arcs[word * size + word]
        for at in range(size * size):
            before[at + size] = min(before[at], self.arcs[at])
        for at in range(size * size - 1, -1, -1):
            after[at] = min(after[at + size], self.arcs[at])

    cdef inline int estimate(self, int head) noexcept:
        """The least that the rest of the sentence adds, if this word heads the span in hand."""
        if self.stop - self.first == 1:
            return 0
        if self.outside[head] < 0:
            self.outside[head] = self.arcs_outside(head)
        return self.outside[head]

    cdef int arcs_outside(self, int head) noexcept:
        """The head needs a head outside the span. A word outside needs that, or this head."""
        cdef const int* before = self.before + self.first * self.size
        cdef const int* after = self.after + self.stop * self.size
        cdef const int* to_head = self.arcs + head * self.size
        cdef int word, total = min(before[head], after[head])
        for word in range(self.first):
            total += min(before[word], after[word], to_head[word])
        for word in range(self.stop, self.size):
            total += min(before[word], after[word], to_head[word])
        return total

    cdef void open_cell(self, int first, int stop) noexcept:
        self.first, self.stop, self.cell = first, stop, self.count
        memset(self.outside + first, -1, (stop - first) * sizeof(int))

    cdef int combine(self) except -1:
        cdef int row = self.size + 1, turn, middle, one, two
        cdef const int* ends = self.ends + self.first * row
        for turn in range(1, ends[0] + 1):
            middle = ends[turn]
            one, two = self.first * row + middle, middle * row + self.stop
            if self.categories[one].wanted[RIGHT] & self.categories[two].offered:
                self.extend(one, two, RIGHT)
            if self.categories[two].wanted[LEFT] & self.categories[one].offered:
                self.extend(two, one, LEFT)
        return 0

    cdef inline int extend(self, int heads, int sisters, int side) except -1:
        """Give each edge of one span each complete edge of the next as a sister, if it can pay."""
        cdef int inner, sister, room, head
        cdef uint64_t wanted, offered = self.categories[sisters].offered
        cdef Edge* other
        for inner in range(self.starts[heads], self.stops[heads]):
            wanted = self.known[self.edges[inner].state].categories.wanted[side]
            head, room = self.edges[inner].head, self.beam - self.edges[inner].cost
            if (room < self.cheapest[sisters]) | (not wanted & offered):
                continue
            room -= self.estimate(head)
            if room < self.cheapest[sisters]:
                continue
            for sister in range(self.starts[sisters], self.stops[sisters]):
                other = &self.edges[sister]
                if other.cost <= room and wanted & self.known[other.state].categories.offered and (
                    other.traits & LOOSE
                    or other.cost + self.arcs[head * self.size + other.head] <= room
                ):
                    self.attach(inner, sister, side, room - other.cost)
        return 0

    cdef inline int attach(self, int inner, int sister, int side, int room) except -1:
        cdef Edge* head = &self.edges[inner]
        cdef Edge* other = &self.edges[sister]
        cdef int base = head.cost + other.cost, cost, at
        cdef int arc = self.arcs[head.head * self.size + other.head]
        cdef Answer answer = self.answer(head.state, other.state, side)
        cdef Move* move
        for at in range(answer.first, answer.first + answer.count):
            move = &self.moves[at]
            cost = move.weight + (arc if move.relation != UNPRICED else 0)
            if 0 <= move.relation < self.relations.shape[1]:
                cost += price(self.relations[other.head, move.relation]) // 2
            if move.faults and move.package < self.rebates.shape[1]:
                cost -= price(max(self.rebates[head.head, move.package],
                                  self.rebates[other.head, move.package]))
            if cost <= room and not (self.strict and move.faults):
                self.add(Edge(move.state, self.first, self.stop, head.head, base + cost,
                              head.faults + other.faults + move.faults, move.step, inner, sister,
                              move.traits), CELL)
        return 0

    cdef int close_cell(self) except -1:
        """Apply unary rules until none makes an edge cheaper. No weight is negative, so they end."""
        cdef int inner = self.cell, at, changed, resume
        cdef Edge child
        cdef Answer answer
        cdef Move move
        while inner < self.count:
            child, resume = self.edges[inner], inner + 1
            if child.traits & COMPLETE:
                answer = self.answer(child.state, 0, UNARY)
                for at in range(answer.first, answer.first + answer.count):
                    move = self.moves[at]
                    if self.strict and move.faults:
                        continue
                    if move.weight and child.cost + move.weight + self.estimate(child.head) > self.beam:
                        continue
                    changed = self.add(Edge(move.state, self.first, self.stop, child.head,
                                            child.cost + move.weight, child.faults + move.faults,
                                            move.step, inner, -1, move.traits), CELL_WITH_UNARY)
                    if changed >= 0:
                        resume = min(resume, changed)
            inner = resume
        self.index_cell()
        return 0

    cdef inline void index_cell(self) noexcept:
        cdef int row = self.first * (self.size + 1), span = row + self.stop, at
        self.starts[span], self.stops[span] = self.cell, self.count
        cdef Categories* together = &self.categories[span]
        cdef Categories* own
        together.offered = together.wanted[LEFT] = together.wanted[RIGHT] = 0
        self.cheapest[span] = FAR
        for at in range(self.cell, self.count):
            own = &self.known[self.edges[at].state].categories
            together.offered |= own.offered
            together.wanted[LEFT] |= own.wanted[LEFT]
            together.wanted[RIGHT] |= own.wanted[RIGHT]
            if own.offered:
                self.cheapest[span] = min(self.cheapest[span], self.edges[at].cost)
        if self.count > self.cell:
            self.ends[row] += 1
            self.ends[row + self.ends[row]] = self.stop

    cdef inline int add(self, Edge edge, int most) noexcept:
        """Pack an edge into the span in hand. Gives its number, or -1 if it was not good enough."""
        cdef int at, worst = -1, dearest, cost
        for at in range(self.cell, self.count):
            if self.edges[at].state == edge.state and self.edges[at].head == edge.head:
                if self.edges[at].cost <= edge.cost:
                    return -1
                self.edges[at] = edge
                return at
        if self.count - self.cell < most:
            self.edges[self.count] = edge
            self.count += 1
            return self.count - 1
        if most == CELL:  # Nothing is built on this span's edges yet, so one can give way.
            dearest = edge.cost + self.estimate(edge.head)
            for at in range(self.cell, self.count):
                cost = self.edges[at].cost + self.estimate(self.edges[at].head)
                if cost > dearest:
                    worst, dearest = at, cost
            if worst >= 0:
                self.edges[worst] = edge
        return worst

    cdef inline int traits_of(self, int state) except -1:
        if not (0 <= state < self.known_room and self.known[state].is_filled):
            self.learn_traits(state)
        return self.known[state].traits

    cdef int learn_traits(self, int state) except -1:
        if state < 0:
            raise IndexError("there is no such state")
        cdef int category, room = 2 * state + 1
        loose, goal, category, (left, right) = self.automaton.traits(state)
        if state >= self.known_room:
            self.known = <Known*>resized(self.known, room * sizeof(Known))
            memset(self.known + self.known_room, 0, (room - self.known_room) * sizeof(Known))
            self.known_room = room
        cdef Known* known = &self.known[state]
        known.categories.offered = <uint64_t>(category >= 0) << (category & 63)
        known.categories.wanted[LEFT], known.categories.wanted[RIGHT] = left, right
        known.traits = (category >= 0) * COMPLETE + loose * LOOSE + goal * GOAL
        known.is_filled = True
        return 0

    cdef inline Answer* slot(self, uint64_t key) noexcept:
        cdef size_t at = (key * 0x9E3779B97F4A7C15ULL >> 32) & (self.answer_room - 1)
        while self.answers[at].key and self.answers[at].key != key:
            at = (at + 1) & (self.answer_room - 1)
        return &self.answers[at]

    cdef inline Answer answer(self, int state, int sister, int side) except *:
        cdef uint64_t key = (<uint64_t>(state + 1) << 33) | (<uint64_t>sister << 2) | side
        cdef Answer* found = self.slot(key)
        if not found.key:
            self.learn(key, self.automaton.moves(state, sister, side))
            found = self.slot(key)
        return found[0]

    cdef int learn(self, uint64_t key, list moves) except -1:
        cdef int first = self.move_count
        if first + len(moves) > self.move_room:
            self.moves = <Move*>resized(self.moves, 2 * (first + len(moves)) * sizeof(Move))
            self.move_room = 2 * (first + len(moves))
        for state, relation, weight, faults, package, step in moves:
            self.moves[self.move_count] = Move(state, relation, weight, faults, package, step,
                                               self.traits_of(state))
            self.move_count += 1
        if 2 * self.answer_count >= self.answer_room:
            self.grow_answers()
        self.slot(key)[0] = Answer(key, first, len(moves))
        self.answer_count += 1
        return 0

    cdef int grow_answers(self) except -1:
        cdef Answer* old = self.answers
        cdef size_t old_room = self.answer_room, room = 2 * old_room or 4096, at
        cdef Answer* new = <Answer*>PyMem_Calloc(room, sizeof(Answer))
        if new == NULL:
            raise MemoryError
        self.answers, self.answer_room = new, room
        for at in range(old_room):
            if old[at].key:
                self.slot(old[at].key)[0] = old[at]
        PyMem_Free(old)
        return 0
