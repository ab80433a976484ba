subdir('core')
subdir('builds')
subdir('fuzz')
subdir('object')
subdir('presets')

if not get_option('core_only')
  subdir('gimp')
  subdir('dialog')
  subdir('install')
  subdir('translations')
endif
