import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

// Inside the package, so that a project finds Vite, React and the plugin in its node_modules.
const PARENT = fileURLToPath(new URL('../../.tmp/', import.meta.url))

interface SpecParts {
  /** The path of each GET operation, by name. */
  operations?: Record<string, string>
  colors?: string[]
  server?: string
}

export const createSpec = ({
  operations = { listPets: '/pets' },
  colors = ['red'],
  server = '/v1',
}: SpecParts = {}) => `openapi: 3.1.0
info: { title: Test, version: '1' }
servers: [{ url: '${server}' }]
components:
  schemas:
    Color: { type: string, enum: [${colors.join(', ')}] }
paths:
${Object.entries(operations)
  .map(
    ([name, path]) =>
      `  ${path}: { get: { operationId: ${name}, responses: { '200': { description: OK } } } }\n`,
  )
  .join('')}`

export const listPetsAt = (path: string) => createSpec({ operations: { listPets: path } })

export const BROKEN_SPEC = createSpec().replace('type: string', "$ref: '#/nowhere'")
export const ERROR_LOCATION = /openapi\.yaml:6:\d+/

export const VITE_CONFIG = `import { openapiHooks } from 'unplugin-openapi-hooks/vite'
export default { plugins: [openapiHooks()] }`

/** A project with a spec and a cache of its own. It is removed when the test ends. */
export function makeProject(files: Record<string, string> = {}) {
  fs.mkdirSync(PARENT, { recursive: true })
  const root = fs.mkdtempSync(join(PARENT, 'project-'))
  // Vite may still be writing its cache. Unlike `rmSync`, this lists the folder again on a retry.
  onTestFinished(() => fs.promises.rm(root, { recursive: true, force: true, maxRetries: 5 }))

  const path = (name: string) => join(root, name)
  const write = (name: string, content: string) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true })
    fs.writeFileSync(path(name), content)
  }
  const all = { 'package.json': '{ "type": "module" }', 'openapi.yaml': createSpec(), ...files }
  for (const folder of ['node_modules', 'src']) fs.mkdirSync(path(folder))
  for (const [name, content] of Object.entries(all)) write(name, content)

  const read = (name: string) =>
    fs.existsSync(path(name)) ? fs.readFileSync(path(name), 'utf8') : ''
  return {
    root,
    path,
    write,
    /** The file's text, which is empty while there is no such file. */
    read,
    generated: (name: string) => read(`src/generated/api/${name}`),
    save: (spec: string) => write('openapi.yaml', spec),
    saveByRename(spec: string) {
      write('openapi.yaml.new', spec)
      fs.renameSync(path('openapi.yaml.new'), path('openapi.yaml'))
    },
  }
}

export type TestProject = ReturnType<typeof makeProject>
