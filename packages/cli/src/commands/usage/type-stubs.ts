import { type Api, getHookLibrary, type Hooks, toStringLiteral } from '@openapi-hooks/core/internal'

/** The member by which a stand-in's type says what it stands for, through any alias. */
export const MARK = '$standsFor'

/** What a mutation hook gives that sends the request, in any flavour. */
export const SENDERS: string[] = ['mutate', 'mutateAsync', 'trigger']

export interface Export {
  /** Absent for a named schema. */
  operation?: string
  /** `input` is called with the input; `sender` gives something that is; `type` is no value. */
  takes: 'input' | 'sender' | 'unseen' | 'type'
}

export function exportsOf({ operations, schemas }: Api): Map<string, Export> {
  const entries = operations.flatMap(({ name: operation, names, kind }): [string, Export][] => {
    const isQuery = kind === 'query'
    const as = (takes: Export['takes'], ...exported: string[]) =>
      exported.map((name): [string, Export] => [name, { operation, takes }])
    return [
      ...as(
        'input',
        operation,
        names.stream,
        names.suspenseHook,
        names.infiniteHook,
        names.infiniteOptions,
      ),
      ...as(isQuery ? 'input' : 'sender', names.hook),
      ...as(isQuery ? 'input' : 'unseen', names.options, names.streamHook),
      ...as('type', names.input, names.data, names.error),
    ]
  })
  return new Map([
    ...entries,
    ...schemas.map(({ name }): [string, Export] => [name, { takes: 'type' }]),
  ])
}

const marked = (name: string, members = ''): string =>
  `{ ${MARK}: ${toStringLiteral(name)}; ${members} }`

/** Without the standard library, `import()` would give no type. */
const PROMISE = 'interface Promise<T> { then(take: (value: T) => void): void }'

const autoImports = (exports: Map<string, Export>, hookPrefix: string): string[] =>
  [...exports.keys()]
    .filter((name) => name.startsWith(hookPrefix))
    .map((name) => `declare const ${name}: typeof import('./index').${name}`)

/** Declarations for the generated modules, which need not be on disk or up to date. */
export function standInsFor(
  api: Api,
  exports: Map<string, Export>,
  hooks: Hooks,
): Record<string, string> {
  const constants = new Map(api.schemas.map(({ name, constants: members }) => [name, members]))
  const declarations = [...exports].map(([name, { operation = '', takes }]) => {
    const members = constants
      .get(name)
      ?.map(([key, value]) => `${toStringLiteral(key)}: ${JSON.stringify(value)};`)
    const value = members
      ? `\nexport declare const ${name}: ${marked(name, members.join(' '))}`
      : ''
    if (takes === 'type') return `export type ${name} = ${marked(name)}${value}`
    const senders = SENDERS.map((sender) => `${sender}: ${marked(operation)};`).join(' ')
    return `export declare const ${name}: ${marked(name, takes === 'sender' ? `(...args: never): { ${senders} }` : '')}`
  })
  const library = getHookLibrary(hooks)
  const globals = library?.autoImports ? autoImports(exports, library.hookPrefix) : []
  return {
    index: declarations.join('\n'),
    paths: `export declare const api: ${marked('')}`,
    globals: [PROMISE, ...globals].join('\n'),
  }
}
