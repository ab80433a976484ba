bench = executable(
  'noiseloom-bench',
  'main.c',
  'peer.c',
  'tables.c',
  'timing.c',
  dependencies: [core, dependency('gmodule-no-export-2.0')],
)
