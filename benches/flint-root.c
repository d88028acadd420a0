/* The decimals of a word's root by FLINT, approximate in the last: by its radix module at degree 2,
 * and by Arb at any other.
 *
 *   flint-root RADICAND DEGREE DIGITS THREADS          prints the digits, without a point
 *   flint-root RADICAND DEGREE DIGITS THREADS serve    then reads counts of calls, one a line, and
 *                                                      answers each with the nanoseconds that they took
 */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <flint/arb.h>
#include <flint/fmpz.h>
#include <flint/radix.h>

#define LIMB_DIGITS 19
#define GUARD_BITS 16

/* A root to take, with what can be made before the clock starts. */
struct job {
    ulong radicand, degree;
    slong digits;
    radix_t radix;
    fmpz_t power_of_ten;
};

/* FLINT's own prints every type that it has, so its error messages would need all of it built. */
int flint_vfprintf(FILE *file, const char *format, va_list values)
{
    return vfprintf(file, format, values);
}

/* The root's integer digits and its first `digits` decimals. */
static char *square_root(ulong radicand, slong digits, const radix_t radix)
{
    slong limbs = digits / LIMB_DIGITS + 2;
    nn_ptr root = flint_malloc((limbs + 1) * sizeof(ulong));
    radix_rsqrt_1_approx(root, radicand, limbs, radix);
    root[limbs] = radix_mul_1(root, root, limbs, radicand, radix);
    char *text = radix_get_str_decimal(NULL, root, limbs + 1, 0, radix);
    text[n_nonzero_sizeinbase10(root[limbs]) + digits] = '\0';
    flint_free(root);
    return text;
}

static char *higher_root(ulong radicand, ulong degree, const fmpz_t power_of_ten)
{
    slong precision = fmpz_bits(power_of_ten) + FLINT_BIT_COUNT(radicand) / degree + GUARD_BITS;
    arb_t root;
    fmpz_t scaled;
    arb_init(root);
    fmpz_init(scaled);
    arb_set_ui(root, radicand);
    arb_root_ui(root, root, degree, precision);
    arb_mul_fmpz(root, root, power_of_ten, precision);
    arf_get_fmpz(scaled, arb_midref(root), ARF_RND_FLOOR);
    char *text = fmpz_get_str(NULL, 10, scaled);
    fmpz_clear(scaled);
    arb_clear(root);
    return text;
}

static char *run(const struct job *job)
{
    return job->degree == 2 ? square_root(job->radicand, job->digits, job->radix)
                            : higher_root(job->radicand, job->degree, job->power_of_ten);
}

static long long thread_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

int main(int count, char **arguments)
{
    if (count < 5) {
        fputs("usage: flint-root RADICAND DEGREE DIGITS THREADS [serve]\n", stderr);
        return 2;
    }
    struct job job = {
        .radicand = strtoul(arguments[1], NULL, 10),
        .degree = strtoul(arguments[2], NULL, 10),
        .digits = atol(arguments[3]),
    };
    flint_set_num_threads(atoi(arguments[4]));
    radix_init(job.radix, 10, LIMB_DIGITS);
    fmpz_init(job.power_of_ten);
    if (job.degree != 2)
        fmpz_ui_pow_ui(job.power_of_ten, 10, job.digits);

    char *text = run(&job);
    puts(text);
    fflush(stdout);
    flint_free(text);

    long calls;
    while (count > 5 && scanf("%ld", &calls) == 1) {
        long long start = thread_nanoseconds();
        while (calls-- > 0)
            flint_free(run(&job));
        printf("%lld\n", thread_nanoseconds() - start);
        fflush(stdout);
    }
    return 0;
}
