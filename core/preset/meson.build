preset_sources = []
