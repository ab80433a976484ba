object_sources = []
