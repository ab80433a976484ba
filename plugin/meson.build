plug_in = executable(
  'noiseloom',
  files('main.c'),
  c_args: is_variable('ui') ? ['-DHAVE_DIALOG'] : [],
  dependencies: [bridge, get_variable('ui', [])],
)
