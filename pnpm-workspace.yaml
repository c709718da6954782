packages:
  - packages/*
  - tools/*
  - examples
  - examples/*
engineStrict: true
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
