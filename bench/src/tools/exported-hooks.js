import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { OUTPUT } from '../app.js'

const bare = (name) => name.replace(/[^a-z\d]/gi, '').toLowerCase()

function hooksIn(output) {
  const scripts = readdirSync(output, { recursive: true }).filter((path) =>
    /(?<!\.d)\.[jt]s$/.test(path),
  )
  const hooks = scripts.flatMap((path) => {
    const matches = readFileSync(join(output, path), 'utf8').matchAll(
      /^export (?:const|function) (use[A-Z\d]\w*)/gm,
    )
    return [...matches].map(([, name]) => [bare(name), { name, path: path.replaceAll('\\', '/') }])
  })
  return new Map(hooks)
}

/** The half of a tool's description that is the same for all that export a hook per operation. */
export function exportedHooks({ suffix = '', argumentsOf, specifier }) {
  function find(hooks, { id }) {
    const hook = hooks.get(bare(`use${id}${suffix}`))
    if (!hook) throw new Error(`has no hook named after ${id}`)
    return { name: hook.name, file: `../${OUTPUT}/${hook.path}` }
  }

  return {
    countHooks: (output) => hooksIn(output).size,

    /** A module in `src` that exports the hooks. */
    exportHooks(output, queries) {
      const hooks = hooksIn(output)
      const found = queries.map((query) => find(hooks, query))
      return found.map(({ name, file }) => `export { ${name} } from '${file}'`).join('\n')
    },

    /** A call of one hook, in which `id` stands for each path parameter, and its imports. */
    callHook(output, query) {
      const { name, file } = find(hooksIn(output), query)
      return {
        imports: `import { ${name} } from '${specifier ?? file}'`,
        call: `${name}(${argumentsOf(query)})`,
      }
    },
  }
}

export const positionalArguments = ({ pathNames }) => pathNames.map(() => 'id').join(', ')

export function pathArgument({ pathNames }) {
  const members = pathNames.map((name) => `${JSON.stringify(name)}: id`)
  return members.length > 0 ? `{ path: { ${members.join(', ')} } }` : '{}'
}
