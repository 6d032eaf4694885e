packages:
  - packages/*
  - examples/*
  - e2e

# Lets `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
