translation_test_env = environment(
  {'NOISELOOM_BUILD': meson.project_build_root(), 'PYTHONDONTWRITEBYTECODE': '1'},
)
foreach folder : ['build-aux', 'tests/gimp', 'tests/gimp/inside', 'tests/dialog']
  translation_test_env.prepend('PYTHONPATH', meson.project_source_root() / folder)
endforeach

test(
  'catalogs',
  find_program('python3'),
  args: files('test_catalogs.py'),
  env: translation_test_env,
  suite: 'translations',
  protocol: 'tap',
  timeout: 600,
)

test(
  'menus-de',
  find_program('python3'),
  args: [files('test_menus.py'), 'de'],
  env: translation_test_env,
  depends: [plug_in, operation, translations],
  suite: 'translations',
  protocol: 'tap',
  timeout: 1500,
)
