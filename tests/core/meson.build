core_tests = [
]

foreach name : core_tests
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: core),
    suite: 'core',
    protocol: 'tap',
    env: {'G_TEST_SRCDIR': meson.project_source_root() / 'tests'},
    timeout: 600,
  )
endforeach
