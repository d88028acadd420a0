"""For each line "RADICAND DEGREE DIGITS", times GMP's root and prints "MILLISECONDS DIGITS"."""

import sys
import time

import gmpy2

print(gmpy2.mp_version(), flush=True)
for line in sys.stdin:
    radicand, degree, digits = map(int, line.split())
    scaled = radicand * gmpy2.mpz(10) ** (degree * digits)
    start = time.process_time()
    # isqrt is the faster call, since iroot also finds out whether the root is exact.
    root = gmpy2.isqrt(scaled) if degree == 2 else gmpy2.iroot(scaled, degree)[0]
    text = root.digits()
    print((time.process_time() - start) * 1000, text, flush=True)
