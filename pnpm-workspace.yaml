packages:
  - packages/*
  - tools/*
engineStrict: true
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
