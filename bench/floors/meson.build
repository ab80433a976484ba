# A plug-in and an operation that compute nothing. bench/in_gimp.py times ours against them.
executable('floor', 'plug-in.c', dependencies: gimp)
shared_module('floor', 'operation.c', dependencies: gegl, name_prefix: '')
