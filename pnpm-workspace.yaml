packages:
  - packages/*
  - examples/*
  - e2e
  - e2e/backends
  - e2e/bundlers
  - scripts

# Lets `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
