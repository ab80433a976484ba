foreach name : ['history', 'ramp-edit', 'texts', 'viewing', 'worker']
  test(
    'dialog-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: ui_logic),
    suite: 'dialog',
    protocol: 'tap',
    timeout: 600,
  )
endforeach

# These drive the real dialog in the full GIMP, on a screen of their own.
foreach name : ['layout', 'locale', 'presets', 'preview', 'settings']
  test(
    'dialog-' + name,
    find_program('python3'),
    args: ['-B', files('test_' + name + '.py'), meson.project_build_root()],
    depends: [plug_in, translations],
    suite: 'dialog',
    protocol: 'tap',
    timeout: 1800,
  )
endforeach

foreach language : ['de', 'es', 'fr', 'zh_CN']
  test(
    'dialog-layout-' + language,
    find_program('python3'),
    args: ['-B', files('test_layout.py'), meson.project_build_root(), 'fits'],
    env: {'NOISELOOM_TEST_LANGUAGE': language},
    depends: [plug_in, translations],
    suite: 'dialog',
    protocol: 'tap',
    timeout: 1800,
  )
endforeach
