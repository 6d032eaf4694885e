import {
  type Api,
  getHookLibrary,
  HOOK_LIBRARIES,
  type Hooks,
  type NamedSchema,
  toStringLiteral,
  unique,
} from '@openapi-hooks/core/internal'

/** The property in a stub's type that names its export, so that any alias can be traced back. */
export const BRAND = '$exportName'

/** The functions in the result of a mutation hook that send the request, in any hook library. */
export const MUTATE_FUNCTIONS: string[] = unique(
  Object.values(HOOK_LIBRARIES).flatMap(({ mutateFunctions }) => mutateFunctions),
)

export interface GeneratedExport {
  /** The name of the export's operation. This is absent for a named schema. */
  operation?: string
  /**
   * - `takes-input`: the export is called with the operation's input.
   * - `returns-mutate`: the export returns a function that is called with the input.
   * - `opaque`: the input is passed somewhere that cannot be traced.
   * - `type`: the export is a type, so it sends no request.
   */
  kind: 'takes-input' | 'returns-mutate' | 'opaque' | 'type'
}

export function listGeneratedExports({ operations, schemas }: Api): Map<string, GeneratedExport> {
  const entries = operations.flatMap(
    ({ name: operation, names, kind: operationKind }): [string, GeneratedExport][] => {
      const isQuery = operationKind === 'query'
      const toEntries = (kind: GeneratedExport['kind'], ...exported: (string | undefined)[]) =>
        exported
          .filter((name) => name !== undefined)
          .map((name): [string, GeneratedExport] => [name, { operation, kind }])
      return [
        ...toEntries(
          'takes-input',
          operation,
          names.stream,
          names.suspenseHook,
          names.infiniteHook,
          names.infiniteOptions,
          names.suspenseInfiniteHook,
          names.pages,
        ),
        ...toEntries(isQuery ? 'takes-input' : 'returns-mutate', names.hook),
        ...toEntries(isQuery ? 'takes-input' : 'opaque', names.options, names.streamHook),
        ...toEntries('type', names.input, names.data, names.error),
      ]
    },
  )
  return new Map([
    ...entries,
    ...schemas.map(({ name }): [string, GeneratedExport] => [name, { kind: 'type' }]),
  ])
}

const renderBrandedType = (name: string, properties = ''): string =>
  `{ ${BRAND}: ${toStringLiteral(name)}; ${properties} }`

/** The program has no standard library, and without `Promise`, `await import()` has no type. */
const PROMISE = 'interface Promise<T> { then(take: (value: T) => void): void }'

const renderAutoImports = (exports: Map<string, GeneratedExport>, hookPrefix: string): string[] =>
  [...exports.keys()]
    .filter((name) => name.startsWith(hookPrefix))
    .map((name) => `declare const ${name}: typeof import('./index').${name}`)

/** An enum is also a value, and the literal types of its members make them count as constants. */
function renderTypeStub(name: string, enumMembers: NamedSchema['constants']): string {
  const type = `export type ${name} = ${renderBrandedType(name)}`
  if (!enumMembers) return type
  const properties = enumMembers.map(
    ([key, value]) => `${toStringLiteral(key)}: ${JSON.stringify(value)};`,
  )
  return `${type}\nexport declare const ${name}: ${renderBrandedType(name, properties.join(' '))}`
}

/** Each mutate function has the operation's brand, so its calls count as the operation's. */
function renderMutationSignature(operation: string): string {
  const properties = MUTATE_FUNCTIONS.map((name) => `${name}: ${renderBrandedType(operation)};`)
  return `(...args: never): { ${properties.join(' ')} }`
}

/** Returns declarations for the generated modules, so the real ones may be missing or stale. */
export function renderTypeStubs(
  api: Api,
  exports: Map<string, GeneratedExport>,
  hooks: Hooks,
): Record<string, string> {
  const enumMembers = new Map(api.schemas.map(({ name, constants }) => [name, constants]))
  const declarations = [...exports].map(([name, { operation = '', kind }]) => {
    if (kind === 'type') return renderTypeStub(name, enumMembers.get(name))
    const signature = kind === 'returns-mutate' ? renderMutationSignature(operation) : ''
    return `export declare const ${name}: ${renderBrandedType(name, signature)}`
  })
  const library = getHookLibrary(hooks)
  const globals = library?.autoImports ? renderAutoImports(exports, library.hookPrefix) : []
  return {
    index: declarations.join('\n'),
    // The path client has an empty brand, since it belongs to no single operation.
    paths: `export declare const api: ${renderBrandedType('')}`,
    globals: [PROMISE, ...globals].join('\n'),
  }
}
