# tests/presets
