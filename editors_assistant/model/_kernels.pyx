# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, initializedcheck=False
"""The steps of the network that are slow in NumPy."""

from libc.stdint cimport uint32_t
from libc.string cimport memcpy, memset

cdef enum:
    # The sentences that take a step together: a multiple of the product's rows, within L1 cache.
    GROUP = 6

cdef extern from "products.h":
    enum: NORM, PANEL, MOST_INPUTS
    bint has_products() noexcept
    void multiply_all(long, const float*, int, const short*, const float*, const float*, float*,
                      int) noexcept

cdef extern from *:
    """
    #if defined(__GNUC__) && !defined(__clang__)
    #pragma GCC push_options
    #pragma GCC optimize ("O3", "no-trapping-math")
    #endif
    #if defined(__GNUC__) && defined(__x86_64__) && defined(__GLIBC__)
    #define WIDEST __attribute__((target_clones("avx2", "default")))
    #else
    #define WIDEST
    #endif

    /* Lambert's continued fraction, within 0.0001 of tanh. Unlike tanhf, it is vectorised. */
    static inline float squash(float x) {
        x = x < -4.97f ? -4.97f : x;
        x = x > 4.97f ? 4.97f : x;
        float s = x * x;
        return x * (135135 + s * (17325 + s * (378 + s)))
            / (135135 + s * (62370 + s * (3150 + s * 28)));
    }
    #define GATE(k) squash(gates[i + k * width])
    #define LESSER(a, b) ((a) < (b) ? (a) : (b))

    WIDEST static void advance_one(const float *gates, float *__restrict cell,
                                   float *__restrict state, int width) {
        for (int i = 0; i < width; i++) {
            cell[i] = 0.5f * ((1 + GATE(1)) * cell[i] + (1 + GATE(0)) * GATE(2));
            state[i] = 0.5f * (1 + GATE(3)) * squash(cell[i]);
        }
    }

    /* Eight running minima, since one would make each comparison wait for the last. */
    WIDEST static float subtract_from_first(float *scores, int width) {
        float first = scores[0], least[8];
        int i = 1;
        for (int k = 0; k < width; k++) scores[k] = first - scores[k];
        for (int k = 0; k < 8; k++) least[k] = scores[1];
        for (; i + 8 <= width; i += 8)
            for (int k = 0; k < 8; k++) least[k] = LESSER(scores[i + k], least[k]);
        for (; i < width; i++) least[0] = LESSER(scores[i], least[0]);
        for (int k = 1; k < 8; k++) least[0] = LESSER(least[k], least[0]);
        return least[0];
    }
    #if defined(__GNUC__) && !defined(__clang__)
    #pragma GCC pop_options
    #endif
    """
    void advance_one(const float*, float*, float*, int) noexcept
    float subtract_from_first(float*, int) noexcept


HAS_PRODUCTS, LENGTH, PANEL_WIDTH = has_products(), NORM, PANEL


def multiply(const float[:, ::1] inputs, const short[::1] panels, const float[::1] scales,
             const float[::1] bias, float[:, ::1] outputs):
    """Write the inputs times the weights, plus the bias. linear.py prepares the weights."""
    cdef Py_ssize_t rows = inputs.shape[0], size = inputs.shape[1], width = outputs.shape[1]
    if not (has_products() and size % 8 == width % PANEL == 0 and size <= MOST_INPUTS
            and rows == outputs.shape[0] and size * width == panels.shape[0]
            and width == scales.shape[0] == bias.shape[0]):
        raise ValueError("the arrays are not of one layer")
    multiply_all(rows, &inputs[0, 0], <int>size, &panels[0], &scales[0], &bias[0], &outputs[0, 0],
                 <int>width)


def embed(const signed char[:, ::1] table, const float[::1] scales, const long long[:, ::1] ids,
          float[:, ::1] words):
    """Add to each word the rows of the table that its ids name, each times its scale."""
    cdef Py_ssize_t word, feature, row, at, width = table.shape[1]
    cdef const signed char* values
    cdef float* total
    cdef float scale
    if words.shape[0] != ids.shape[0] or words.shape[1] != width or len(scales) != len(table):
        raise ValueError("the arrays are not of one embedding")
    for word in range(ids.shape[0]):
        total = &words[word, 0]
        for feature in range(ids.shape[1]):
            row = ids[word, feature]
            if not 0 <= row < table.shape[0]:
                raise ValueError("an id is outside the table")
            values, scale = &table[row, 0], scales[row]
            for at in range(width):
                total[at] += scale * values[at]


def advance(const float[:, ::1] gates, float[:, ::1] cells, float[:, ::1] states):
    """One step of an LSTM over several sentences: updates their cells, and writes their states.

    The gates are in PyTorch's order, with the three sigmoids' inputs halved.
    """
    cdef Py_ssize_t row, rows = states.shape[0], width = states.shape[1]
    if not (rows == gates.shape[0] <= cells.shape[0]
            and 4 * width == 4 * cells.shape[1] == gates.shape[1]):
        raise ValueError("the arrays are not of one layer")
    for row in range(rows):
        advance_one(&gates[row, 0], &cells[row, 0], &states[row, 0], <int>width)


def recur(const float[:, ::1] inputs, const long long[::1] lengths, bint backwards,
          const short[::1] panels, const float[::1] scales, const float[::1] bias,
          float[:, ::1] cells, float[:, :] outputs):
    """A whole pass of an LSTM over sentences that come longest first, as `advance` would make it.

    `cells` has a row of zeros for each sentence. The weights are as `multiply` takes them.
    """
    cdef Py_ssize_t given = inputs.shape[1], width = outputs.shape[1], size = given + width
    cdef Py_ssize_t count = lengths.shape[0], total = 0, step, first, rows, row, start, place
    cdef Py_ssize_t way = -1 if backwards else 1, group
    cdef Py_ssize_t places[GROUP]
    cdef float joined[GROUP * MOST_INPUTS]
    cdef float gates[GROUP * MOST_INPUTS]
    for row in range(count):
        if not 0 <= lengths[row] <= lengths[max(row - 1, 0)]:
            raise ValueError("the sentences are not longest first")
        total += lengths[row]
    if not (has_products() and size % 8 == 4 * width % PANEL == 0 and count
            and max(size, 4 * width) <= MOST_INPUTS and size * 4 * width == panels.shape[0]
            and 4 * width == scales.shape[0] == bias.shape[0]
            and total == inputs.shape[0] == outputs.shape[0] and outputs.strides[1] == 4
            and cells.shape[0] == count and cells.shape[1] == width):
        raise ValueError("the arrays are not of one layer")
    for step in range(lengths[0]):
        while lengths[count - 1] <= step:
            count -= 1
        start = 0
        for group in range((count + GROUP - 1) // GROUP):
            first = group * GROUP
            rows = min(<Py_ssize_t>GROUP, count - first)
            for row in range(rows):
                place = start + (lengths[first + row] - 1 - step if backwards else step)
                places[row], start = place, start + lengths[first + row]
                memcpy(joined + row * size, &inputs[place, 0], 4 * given)
                if step:
                    memcpy(joined + row * size + given, &outputs[place - way, 0], 4 * width)
                else:
                    memset(joined + row * size + given, 0, 4 * width)
            multiply_all(rows, joined, <int>size, &panels[0], &scales[0], &bias[0], gates,
                         <int>(4 * width))
            for row in range(rows):
                advance_one(gates + row * 4 * width, &cells[first + row, 0],
                            &outputs[places[row], 0], <int>width)


def to_prices(float[:, :] scores):
    """Price each column against the first, in place. Gives each row's least price but the first."""
    cdef Py_ssize_t row
    if scores.shape[1] < 2 or scores.strides[1] != 4:
        raise ValueError("the rows are not of scores")
    return [subtract_from_first(&scores[row, 0], <int>scores.shape[1]) for row in range(len(scores))]


def under(const float[:, :] prices, list lowest, names, double limit):
    """The row, the column's name and the price of each price under a limit, but for column 0.

    `lowest` has each row's least, so that most rows need no look.
    """
    cdef Py_ssize_t row, column
    cdef list found = []
    for row in range(min(len(lowest), prices.shape[0])):
        if <double>lowest[row] < limit:
            for column in range(1, prices.shape[1]):
                if prices[row, column] < <float>limit:
                    found.append((row, names[column], prices[row, column]))
    return found


cdef class Counts:
    """Sorted hashes, each with a code. They are spread evenly, so a hash says where it stands."""

    cdef const uint32_t[::1] keys
    cdef const unsigned char[::1] codes

    def __init__(self, const uint32_t[::1] keys, const unsigned char[::1] codes):
        if not 0 < keys.shape[0] == codes.shape[0]:
            raise ValueError("each key needs one code")
        self.keys, self.codes = keys, codes

    cpdef unsigned char code(self, uint32_t key) noexcept:
        """The key's code, or 0 if it is absent."""
        cdef long long size = self.keys.shape[0], at = key * size >> 32, _
        for _ in range(3):
            at += (<long long>key - self.keys[at]) * size // (1LL << 32)
            at = min(max(at, 0), size - 1)
        while at and self.keys[at] > key:
            at -= 1
        while at < size - 1 and self.keys[at] < key:
            at += 1
        return self.codes[at] if self.keys[at] == key else 0

    def fill(self, const uint32_t[:] keys, unsigned char[::1] codes):
        """Write each key's code."""
        cdef Py_ssize_t at
        for at in range(min(keys.shape[0], codes.shape[0])):
            codes[at] = self.code(keys[at])
