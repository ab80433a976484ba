print_digests = executable(
  'print-digests',
  'print-digests.c',
  dependencies: core,
  link_with: core_test_support,
)

if get_option('core_only')
  subdir_done()
endif

variants = ['clang', 'address-and-undefined', 'thread-races']
if host_machine.cpu_family() == 'x86_64'
  variants += 'aarch64'
endif

foreach variant : variants
  test(
    variant,
    find_program('python3'),
    args: [files('check_build.py'), variant, meson.project_build_root(), print_digests],
    suite: 'builds',
    protocol: 'tap',
    is_parallel: false,
    priority: -10,
    timeout: 1800,
  )
endforeach
