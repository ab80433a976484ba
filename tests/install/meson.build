# Each of the two builds Noiseloom once.
install_tests = {
  'install-packages': ['deb', 'tarball', 'installer_folders', 'installer_refusals'],
  'install-clone': ['clone'],
}

install_test_env = environment(
  {'NOISELOOM_BUILD': meson.project_build_root(), 'PYTHONDONTWRITEBYTECODE': '1'},
)
install_test_env.set(
  'PYTHONPATH',
  meson.project_source_root() / 'build-aux',
  meson.project_source_root() / 'tests' / 'gimp',
)

foreach name, modules : install_tests
  test(
    name,
    find_program('python3'),
    args: [files('run.py'), modules],
    env: install_test_env,
    depends: plug_in,
    suite: 'install',
    protocol: 'tap',
    timeout: 1800,
  )
endforeach
