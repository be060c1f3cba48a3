/* A layer's product in 16-bit integers, which AVX2 multiplies at twice the rate of floats.
 *
 * BLAS has no such product, and it lays the weights out afresh at each of an LSTM's steps.
 * linear.py scales and lays out the weights, and uses BLAS where `has_products` is 0.
 *
 * Each row of inputs and each column of weights is scaled to the length NORM, so by the
 * Cauchy-Schwarz inequality no sum overflows 32 bits.
 */

#define NORM 32000
#define PANEL 16        /* The columns that are worked out together. */
#define MOST_INPUTS 1024

#if defined(__GNUC__) && defined(__OPTIMIZE__) && defined(__x86_64__) && defined(__linux__)

#include <immintrin.h>
#include <math.h>
#include <string.h>

#define AVX2 __attribute__((target("avx2")))
#define ROWS 6          /* With two vectors of sums for each, these fill the registers. */

static int has_products(void) { return __builtin_cpu_supports("avx2") != 0; }

/* Writes a row as integers, and gives what they must be multiplied by. */
AVX2 static inline float quantise(const float *row, int size, short *integers) {
    __m256 squares = _mm256_setzero_ps();
    for (int at = 0; at < size; at += 8) {
        __m256 values = _mm256_loadu_ps(row + at);
        squares += values * values;
    }
    float total = 1e-20f;
    for (int at = 0; at < 8; at++) total += squares[at];
    float scale = sqrtf(total) / NORM;
    for (int at = 0; at < size; at += 8) {
        __m256i wide = _mm256_cvtps_epi32(_mm256_loadu_ps(row + at) * (1 / scale));
        __m128i low = _mm256_castsi256_si128(wide), high = _mm256_extracti128_si256(wide, 1);
        _mm_storeu_si128((__m128i *)(integers + at), _mm_packs_epi32(low, high));
    }
    return scale;
}

/* `rows` is a constant wherever this is inlined, so that the sums stay in registers. */
AVX2 static inline __attribute__((always_inline)) void multiply_rows(
    const int rows, const float *inputs, int size, const short *weights, const float *scales,
    const float *bias, float *outputs, int width
) {
    short integers[ROWS][MOST_INPUTS];
    float row_scales[ROWS];
    for (int row = 0; row < rows; row++)
        row_scales[row] = quantise(inputs + row * size, size, integers[row]);
    for (int column = 0; column < width; column += PANEL) {
        __v8si sums[ROWS][2] = {0};
        for (int at = 0; at < size; at += 2, weights += 2 * PANEL) {
            __m256i left = _mm256_loadu_si256((const __m256i *)weights);
            __m256i right = _mm256_loadu_si256((const __m256i *)(weights + PANEL));
            #pragma GCC unroll 6
            for (int row = 0; row < rows; row++) {
                int pair;
                memcpy(&pair, &integers[row][at], sizeof pair);
                sums[row][0] += (__v8si)_mm256_madd_epi16(_mm256_set1_epi32(pair), left);
                sums[row][1] += (__v8si)_mm256_madd_epi16(_mm256_set1_epi32(pair), right);
            }
        }
        #pragma GCC unroll 12
        for (int part = 0; part < 2 * rows; part++) {
            int row = part / 2, at = column + part % 2 * 8;
            __m256 sum = _mm256_cvtepi32_ps((__m256i)sums[row][part % 2]) * row_scales[row];
            _mm256_storeu_ps(outputs + row * width + at,
                             sum * _mm256_loadu_ps(scales + at) + _mm256_loadu_ps(bias + at));
        }
    }
}

/* `size` is a multiple of 8 up to MOST_INPUTS, and `width` one of PANEL. */
AVX2 static void multiply_all(long rows, const float *inputs, int size, const short *weights,
                              const float *scales, const float *bias, float *outputs, int width) {
    for (; rows >= ROWS; rows -= ROWS, inputs += ROWS * size, outputs += ROWS * width)
        multiply_rows(ROWS, inputs, size, weights, scales, bias, outputs, width);
    for (; rows >= 2; rows -= 2, inputs += 2 * size, outputs += 2 * width)
        multiply_rows(2, inputs, size, weights, scales, bias, outputs, width);
    if (rows)
        multiply_rows(1, inputs, size, weights, scales, bias, outputs, width);
}

#else

static int has_products(void) { return 0; }
#define multiply_all(...) ((void)0)

#endif
