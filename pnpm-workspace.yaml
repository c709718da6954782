packages:
  - packages/*
  - tools/*
  - examples
engineStrict: true
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
