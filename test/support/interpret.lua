-- Every spec loads the addon anew, so compiling its traces takes as long again as running them would.
-- The API tests, the command line's and the benchmarks run with the JIT on.
jit.off()
