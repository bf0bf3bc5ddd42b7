packages:
  - packages/*
  - fixtures/libraries

onlyBuiltDependencies:
  - esbuild
