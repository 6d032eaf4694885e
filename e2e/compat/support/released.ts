import { createHash } from 'node:crypto'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { run } from '../../support/commands.ts'
import { createFolder, readText, writeFiles } from './project.ts'

const ARCHIVE = fileURLToPath(new URL('../released/0.1.0.tar.gz', import.meta.url))

/** The generated folders in the archive, by the name of their API. */
export const FOLDERS = {
  api: 'src/generated/api',
  swr: 'src/generated/swr',
  react: 'src/generated/react',
  vue: 'src/generated/vue',
  nuxt: 'src/generated/nuxt',
  plain: 'src/generated/plain',
  toys: 'src/generated/toys',
  published: 'client',
}

/** The release names a cache entry by an absolute path, and writes such paths into it. */
function restoreCache(root: string) {
  for (const file of readdirSync(join(root, 'cache'))) {
    const output = join(root, 'src/generated', file.replace('.json', ''))
    const hash = createHash('sha1').update(output).digest('hex').slice(0, 20)
    const entry = readText(root, 'cache', file).replaceAll(
      '<root>',
      JSON.stringify(root).slice(1, -1),
    )
    writeFiles(root, { [`node_modules/.cache/openapi-hooks/${hash}.json`]: entry })
  }
  rmSync(join(root, 'cache'), { recursive: true })
}

/** Unpacks the config, the specs, the generated folders and the cache that the release left. */
export async function unpackRelease(root = createFolder()) {
  await run(root, 'tar', '-xzf', ARCHIVE)
  restoreCache(root)
  return root
}

/** Reads a declaration file of the release, whose layout is fixed and so suits a pattern. */
function listExports(declarations: string) {
  const declared = declarations.matchAll(/^export (?:declare \w+|(type|interface)) (\w+)/gm)
  const listed = declarations.matchAll(/^export (type )?{ (.+) }/gm)
  const isType = new Map<string, boolean>()
  for (const [, typeKeyword, names = ''] of [...declared, ...listed]) {
    // An enum is a type and a value, and an export of the value carries both.
    for (const name of names.split(', '))
      isType.set(name, !!typeKeyword && isType.get(name) !== false)
  }
  return [...isType].map(([name, onlyType]) => (onlyType ? `type ${name}` : name))
}

/** Gives a source file for each module of the release, which exports all its names again. */
export function createReexports(release: string): Record<string, string> {
  const { published: _, ...folders } = FOLDERS
  const sources = Object.entries(folders).flatMap(([api, folder]) =>
    readdirSync(join(release, folder))
      .filter((file) => file.endsWith('.js'))
      .map((file) => {
        const module = file.replace('.js', '')
        const names = listExports(readText(release, folder, `${module}.d.ts`))
        const id = module === 'index' ? `virtual:${api}` : `virtual:${api}/${module}`
        return [`src/exports/${api}-${module}.ts`, `export { ${names.join(', ')} } from '${id}'\n`]
      }),
  )
  return Object.fromEntries(sources)
}
