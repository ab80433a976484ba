# Software centers read the system's folders only. This goes beside GIMP's own metadata.
if get_option('scope') == 'system'
  install_data(
    'org.gimp.GIMP.Plugin.Noiseloom.metainfo.xml',
    install_dir: gimp.get_variable('prefix') / 'share' / 'metainfo',
  )
endif
