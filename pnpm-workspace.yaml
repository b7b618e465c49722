packages:
  - packages/*
  - apps/*
  - bench
  - checks

# esbuild's binary comes as a package of its own, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
