packages:
  - packages/*
  - examples/*
  - e2e
  - scripts

# Lets `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
