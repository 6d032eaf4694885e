import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

// Inside the package, so that a project finds Next, React and the plugin in its node_modules.
export const PARENT = fileURLToPath(new URL('../../.tmp/', import.meta.url))

export const listPetsAt = (path: string) => `openapi: 3.1.0
info: { title: Test, version: '1' }
servers: [{ url: /v1 }]
paths:
  ${path}: { get: { operationId: listPets, responses: { '200': { description: OK } } } }
`

export const BROKEN_SPEC = listPetsAt('/pets').replace('description: OK', "$ref: '#/nowhere'")
export const ERROR_LOCATION = /openapi\.yaml:5:\d+/

export const IMPORT = "import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'\n"

const FILES = {
  'package.json': '{}',
  'openapi.yaml': listPetsAt('/pets'),
  'pages/api/url.js': `import { listPets } from 'virtual:api'
export default (request, response) => response.send(listPets.url())`,
}

/** A Next project that is removed when the test ends. */
export function makeProject(files: Record<string, string> = {}) {
  fs.mkdirSync(PARENT, { recursive: true })
  const root = fs.mkdtempSync(join(PARENT, 'project-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 }))

  const write = (name: string, content: string) => {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true })
    fs.writeFileSync(join(root, name), content)
  }
  for (const [name, content] of Object.entries({ ...FILES, ...files })) write(name, content)
  return { root, write, has: (name: string) => fs.existsSync(join(root, name)) }
}
