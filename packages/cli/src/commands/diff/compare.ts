import { type Api, type Operation, PLACEHOLDER } from '@openapi-hooks/core/internal'
import { getBasePath } from '@openapi-hooks/runtime/mocks/base-path'
import { breaking, type Change, type Difference, matched, safe } from './change.ts'
import { compareRequests } from './requests.ts'
import { compareResponses } from './responses.ts'
import { SchemaDiff } from './schemas.ts'

const routeOf = ({ method, path }: Operation): string => `${method} ${path}`

/** Another host is another deployment, as when a file is compared with a running server. */
function compareServers(before: string, after: string): Difference[] {
  const message = `the server was ${before || 'not set'}, and is now ${after || 'not set'}`
  if (getBasePath(before) !== getBasePath(after)) return [breaking('base-path-changed', message)]
  const hasHost = (url: string) => url.includes('//')
  return before !== after && hasHost(before) && hasHost(after)
    ? [safe('host-changed', message)]
    : []
}

/** Each alternative, with each scheme by its name and how it is sent. */
function credentialsOf({ security }: Operation, { securitySchemes }: Api): string[][] {
  const describe = (name: string) => {
    const { kind, parameter } = securitySchemes.find((scheme) => scheme.name === name) ?? {}
    return `${name} (${[kind, parameter].filter(Boolean).join(' ')})`
  }
  return security.length > 0 ? security.map((all) => all.map(describe).sort()) : [[]]
}

function compareSecurity(before: string[][], after: string[][]): Difference[] {
  const text = (alternatives: string[][]) =>
    alternatives
      .map((all) => all.join(' and ') || 'none')
      .sort()
      .join(' or ')
  if (text(before) === text(after)) return []
  const message = `auth was ${text(before)}, and is now ${text(after)}`
  const isEnough = (held: string[]) =>
    after.some((needed) => needed.every((scheme) => held.includes(scheme)))
  return [
    before.every(isEnough) ? safe('auth-loosened', message) : breaking('auth-tightened', message),
  ]
}

function compareOutlines(before: Operation, after: Operation): Difference[] {
  const isMoved =
    routeOf(before).replace(PLACEHOLDER, '{}') !== routeOf(after).replace(PLACEHOLDER, '{}')
  const [oldPaging, newPaging] = [before.pagination?.style, after.pagination?.style]
  return [
    isMoved && breaking('operation-moved', `is now ${routeOf(after)}`),
    before.name !== after.name && breaking('operation-renamed', `is now named ${after.name}`),
    after.deprecated && !before.deprecated && safe('operation-deprecated', 'is deprecated'),
    !oldPaging && !!newPaging && safe('paging-added', `now pages by ${newPaging}`),
    !!oldPaging &&
      oldPaging !== newPaging &&
      breaking('paging-changed', `no longer pages by ${oldPaging}`),
  ].filter((difference) => difference !== false)
}

/** Every change between two APIs, from the side of a client that was written for the first. */
export function diff(before: Api, after: Api): Change[] {
  const schemas = new SchemaDiff(before, after)
  const { removed, added, pairs } = matched(
    before.operations,
    after.operations,
    routeOf,
    (operation) => routeOf(operation).replace(PLACEHOLDER, '{}'),
    ({ operationId }) => operationId,
  )
  const of = ({ name, method, path }: Operation, differences: Difference[]): Change[] => {
    // Media types often share a schema.
    const distinct = new Map(differences.map((each) => [`${each.place} ${each.message}`, each]))
    return [...distinct.values()].map((difference) => ({
      ...difference,
      operation: { name, method, path },
    }))
  }
  const types = matched(before.schemas, after.schemas, ({ name }) => name)
  return [
    ...compareServers(before.baseUrl, after.baseUrl),
    ...removed.flatMap((operation) =>
      of(operation, [breaking('operation-removed', 'was removed')]),
    ),
    ...pairs.flatMap(([old, current]) =>
      of(old, [
        ...compareOutlines(old, current),
        ...(old.server || current.server
          ? compareServers(old.server ?? before.baseUrl, current.server ?? after.baseUrl)
          : []),
        ...compareSecurity(credentialsOf(old, before), credentialsOf(current, after)),
        ...compareRequests(old, current, schemas),
        ...compareResponses(old, current, schemas),
      ]),
    ),
    ...added.flatMap((operation) => of(operation, [safe('operation-added', 'was added')])),
    ...types.removed.map(({ name }) => ({
      ...safe('type-removed', `the type ${name} is gone`),
      type: name,
    })),
  ]
}
