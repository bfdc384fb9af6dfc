"""Prints the seconds that one summary of a file takes. `cargo xtask bench python` runs it."""

import sys
import timeit

import mxf_toolkit

path, count = sys.argv[1], int(sys.argv[2])
print(timeit.timeit(lambda: mxf_toolkit.open(path).info(), "gc.enable()", number=count) / count)
