foreach name : ['preset-files', 'preset-library']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: core),
    suite: 'presets',
    protocol: 'tap',
    env: {'G_TEST_SRCDIR': meson.project_source_root()},
    timeout: 600,
  )
endforeach
