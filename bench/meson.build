# The benchmark
