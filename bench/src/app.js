import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { BENCH, REPOSITORY, readManifest, SCRATCH } from './packages.js'

/** The output folder of every tool, relative to its app. */
export const OUTPUT = 'src/generated/api'

/** These options match Vite's React template. */
const compilerOptions = {
  target: 'es2022',
  lib: ['es2022', 'dom', 'dom.iterable'],
  module: 'esnext',
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  jsx: 'react-jsx',
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

export function remove(folder, ...paths) {
  for (const path of paths) rmSync(join(folder, path), { recursive: true, force: true })
}

/** Creates an app that links to this package. Other packages resolve from the benchmark folder. */
export function createApp(name, files = {}) {
  const folder = join(SCRATCH, 'apps', name)
  // Orval reads the version of React Query from here.
  const { dependencies } = readManifest(BENCH)
  remove(folder, '.')
  writeFiles(folder, {
    'package.json': JSON.stringify({ private: true, type: 'module', dependencies }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...files,
  })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(REPOSITORY, join(folder, 'node_modules', readManifest(REPOSITORY).name), 'junction')
  return folder
}
