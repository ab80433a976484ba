# tests/object
