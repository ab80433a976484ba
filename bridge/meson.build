bridge_library = static_library(
  'noiseloom-bridge',
  files('arguments.c', 'gradient.c', 'profile.c'),
  dependencies: [core, gimp],
)

bridge = declare_dependency(link_with: bridge_library, dependencies: [core, gimp])
