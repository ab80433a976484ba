operation = shared_module(
  'noiseloom',
  files('area.c', 'module.c', 'operation.c', 'properties.c') + pixel_format_source,
  c_args: '-DG_LOG_DOMAIN="Noiseloom"',
  dependencies: [core, gegl, dependency('gmodule-no-export-2.0'), dependency('intl')],
  name_prefix: '',
  name_suffix: host_machine.system() == 'darwin' ? 'dylib' : [],
  install: true,
  install_dir: operation_dir,
)
