# tests/dialog
