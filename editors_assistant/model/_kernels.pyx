# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, initializedcheck=False
"""The steps of the network for which NumPy needs many passes over memory, each in one."""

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
    #define GATE(k) squash(a[i + k * width] + b[i + k * width] + bias[i + k * width])

    WIDEST static void advance_one(const float *a, const float *b, const float *bias,
                                   float *__restrict cell, float *__restrict state, int width) {
        for (int i = 0; i < width; i++) {
            cell[i] = 0.5f * ((1 + GATE(1)) * cell[i] + (1 + GATE(0)) * GATE(2));
            state[i] = 0.5f * (1 + GATE(3)) * squash(cell[i]);
        }
    }
    #if defined(__GNUC__) && !defined(__clang__)
    #pragma GCC pop_options
    #endif
    """
    void advance_one(const float*, const float*, const float*, float*, float*, int) noexcept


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


def advance(const float[:, ::1] recurrent, const float[:, ::1] projected, const float[::1] bias,
            float[:, ::1] cells, float[:, ::1] states):
    """One step of several sentences: updates their cells, and writes their states.

    The gates are in PyTorch's order, with the three sigmoids' inputs halved.
    """
    cdef Py_ssize_t row, rows = states.shape[0], width = states.shape[1]
    if not (rows == recurrent.shape[0] == projected.shape[0] <= cells.shape[0]
            and 4 * width == 4 * cells.shape[1] == recurrent.shape[1] == projected.shape[1]
            == bias.shape[0]):
        raise ValueError("the arrays are not of one layer")
    for row in range(rows):
        advance_one(&recurrent[row, 0], &projected[row, 0], &bias[0], &cells[row, 0],
                    &states[row, 0], <int>width)
