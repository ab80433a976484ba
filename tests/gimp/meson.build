# tests/gimp
