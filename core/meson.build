subdir('object')
subdir('preset')

core_sources = files(
  'error.c',
  'number.c',
  'ramp.c',
  'settings-table.c',
  'settings-text.c',
  'settings.c',
)

core_library = static_library(
  'noiseloom-core',
  core_sources + object_sources + preset_sources,
  include_directories: root_include,
  dependencies: [glib, libm],
  pic: true,
)

core = declare_dependency(
  link_with: core_library,
  include_directories: root_include,
  dependencies: [glib, libm],
)
