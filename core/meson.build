subdir('kernel')
subdir('object')
subdir('preset')

core_sources = files(
  'color-table.c',
  'error.c',
  'field.c',
  'hash.c',
  'kernel/dispatch.c',
  'number.c',
  'parallel.c',
  'plan.c',
  'ramp.c',
  'render.c',
  'settings-table.c',
  'settings-text.c',
  'settings.c',
  'shape.c',
  'transform.c',
  'trig.c',
  'wrap.c',
)

core_library = static_library(
  'noiseloom-core',
  core_sources + object_sources + preset_sources,
  include_directories: root_include,
  dependencies: [glib, libm],
  link_whole: kernel_libraries,
  pic: true,
)

core = declare_dependency(
  link_with: core_library,
  include_directories: root_include,
  dependencies: [glib, libm],
)
