import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { OUTPUT } from '../app.js'

const normalizeName = (name) => name.replace(/[^a-z\d]/gi, '').toLowerCase()

function findHooks(output) {
  const scripts = readdirSync(output, { recursive: true }).filter((path) =>
    /(?<!\.d)\.[jt]s$/.test(path),
  )
  const hooks = scripts.flatMap((path) => {
    const matches = readFileSync(join(output, path), 'utf8').matchAll(
      /^export (?:const|function) (use[A-Z\d]\w*)/gm,
    )
    return [...matches].map(([, name]) => [
      normalizeName(name),
      { name, path: path.replaceAll('\\', '/') },
    ])
  })
  return new Map(hooks)
}

/** Creates the methods shared by all tools that export one hook per operation. */
export function createHookMethods({ suffix = '', formatArguments, specifier }) {
  function find(hooks, { id }) {
    const hook = hooks.get(normalizeName(`use${id}${suffix}`))
    if (!hook) throw new Error(`has no hook named after ${id}`)
    return { name: hook.name, file: `../${OUTPUT}/${hook.path}` }
  }

  return {
    countHooks: (output) => findHooks(output).size,

    /** Returns the source of a module in `src` that exports the hooks. */
    exportHooks(output, queries) {
      const hooks = findHooks(output)
      const found = queries.map((query) => find(hooks, query))
      return found.map(({ name, file }) => `export { ${name} } from '${file}'`).join('\n')
    },

    /** Returns a call to one hook, with `id` for each path parameter, and the imports it needs. */
    callHook(output, query) {
      const { name, file } = find(findHooks(output), query)
      return {
        imports: `import { ${name} } from '${specifier ?? file}'`,
        call: `${name}(${formatArguments(query)})`,
      }
    },
  }
}

export const formatPositionalArguments = ({ pathNames }) => pathNames.map(() => 'id').join(', ')

export function formatPathArgument({ pathNames }) {
  const properties = pathNames.map((name) => `${JSON.stringify(name)}: id`)
  return properties.length > 0 ? `{ path: { ${properties.join(', ')} } }` : '{}'
}
