import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { CHECKOUT, run } from '../../support/commands.ts'

export const PACKAGE = 'node_modules/unplugin-openapi-hooks'

/** What the app depends on, beside the package and its peers. */
const LIBRARIES = [
  '@tanstack/react-query',
  '@tanstack/vue-query',
  '@types/node',
  '@types/react',
  '@types/react-dom',
  'axios',
  'happy-dom',
  'msw',
  'openapi-fetch',
  'react',
  'react-dom',
  'swr',
  'typescript-7',
  'vue',
  'zod',
]

/** The first that has a package is used. Those of one workspace share their React and their Vue. */
const WORKSPACES = ['packages/core', '.', 'examples/react-app']

function linkPackage(root: string, name: string, workspaces: string[]) {
  const source = workspaces
    .map((workspace) => join(CHECKOUT, workspace, 'node_modules', name))
    .find(existsSync)
  if (!source) throw new Error(`None of ${workspaces.join(', ')} has the package ${name}.`)
  const link = join(root, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(realpathSync(source), link, 'junction')
}

export function writeFiles(root: string, files: Record<string, string>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
}

export const readText = (...path: string[]) => readFileSync(join(...path), 'utf8')

export const readAppFile = (name: string) =>
  readFileSync(new URL(`../app/${name}`, import.meta.url), 'utf8')

/** Lists files and folders at any depth, with forward slashes. */
export const listEntries = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .sort()

export const createFolder = () => realpathSync(mkdtempSync(join(inject('scratch'), 'compat-')))

/**
 * Makes a git repository with the tarball in it. Other packages are linked from the checkout,
 * because an install of every bundler and framework would take minutes.
 */
export async function createProject(files: Record<string, string> = {}) {
  const root = createFolder()
  mkdirSync(join(root, PACKAGE), { recursive: true })
  await run(join(root, PACKAGE), 'tar', '-xzf', inject('tarball'), '--strip-components=1')
  const { dependencies, peerDependencies } = JSON.parse(readText(root, PACKAGE, 'package.json'))
  for (const name of Object.keys(dependencies)) linkPackage(root, name, ['.'])
  for (const name of [...Object.keys(peerDependencies), ...LIBRARIES]) {
    if (!(name in dependencies)) linkPackage(root, name, WORKSPACES)
  }
  writeFiles(root, {
    '.gitignore': 'node_modules\n',
    'package.json': readAppFile('package.json'),
    ...files,
  })
  await run(root, 'git', 'init', '--quiet')
  return root
}

/** Makes a project of `app/`, with nothing generated yet. */
export async function createApp() {
  const root = await createProject()
  cpSync(new URL('../app', import.meta.url), root, { recursive: true })
  return root
}

export async function commitAll(root: string) {
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  await run(root, 'git', 'add', '--all')
  await run(root, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'Save')
}
