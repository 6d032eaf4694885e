import { type Api, type Operation, PLACEHOLDER } from '@openapi-hooks/core/internal'
import { getBasePath } from '@openapi-hooks/runtime/mocks/base-path'
import { type Change, createBreaking, createSafe, type Difference, matchItems } from './change.ts'
import { compareRequests } from './requests.ts'
import { compareResponses } from './responses.ts'
import { SchemaDiff } from './schemas.ts'

const formatRoute = ({ method, path }: Operation): string => `${method} ${path}`

/** Returns the route without the names of its path parameters, such as `GET /pets/{}`. */
const getRoutePattern = (operation: Operation): string =>
  formatRoute(operation).replace(PLACEHOLDER, '{}')

/** A new host is safe: it is just another deployment, as when a file is compared with a server. */
function compareServers(before: string, after: string): Difference[] {
  const message = `the server was ${before || 'not set'}, and is now ${after || 'not set'}`
  if (getBasePath(before) !== getBasePath(after)) {
    return [createBreaking('base-path-changed', message)]
  }
  const hasHost = (url: string) => url.includes('//')
  return before !== after && hasHost(before) && hasHost(after)
    ? [createSafe('host-changed', message)]
    : []
}

/** Lists the ways to authenticate, each as its schemes: the name of each and how it is sent. */
function listAuthAlternatives({ security }: Operation, { securitySchemes }: Api): string[][] {
  const describeScheme = (name: string) => {
    const { kind, parameter } = securitySchemes.find((scheme) => scheme.name === name) ?? {}
    return `${name} (${[kind, parameter].filter(Boolean).join(' ')})`
  }
  return security.length > 0 ? security.map((schemes) => schemes.map(describeScheme).sort()) : [[]]
}

function compareSecurity(before: string[][], after: string[][]): Difference[] {
  const formatAuth = (alternatives: string[][]) =>
    alternatives
      .map((schemes) => schemes.join(' and ') || 'none')
      .sort()
      .join(' or ')
  if (formatAuth(before) === formatAuth(after)) return []
  const message = `auth was ${formatAuth(before)}, and is now ${formatAuth(after)}`
  const isStillAccepted = (credentials: string[]) =>
    after.some((needed) => needed.every((scheme) => credentials.includes(scheme)))
  return [
    before.every(isStillAccepted)
      ? createSafe('auth-loosened', message)
      : createBreaking('auth-tightened', message),
  ]
}

function compareOperationMetadata(before: Operation, after: Operation): Difference[] {
  const differences: Difference[] = []
  if (getRoutePattern(before) !== getRoutePattern(after)) {
    differences.push(createBreaking('operation-moved', `is now ${formatRoute(after)}`))
  }
  if (before.name !== after.name) {
    differences.push(createBreaking('operation-renamed', `is now named ${after.name}`))
  }
  if (after.deprecated && !before.deprecated) {
    differences.push(createSafe('operation-deprecated', 'is deprecated'))
  }
  const oldStyle = before.pagination?.style
  const newStyle = after.pagination?.style
  if (!oldStyle && newStyle) {
    differences.push(createSafe('paging-added', `now paginates by ${newStyle}`))
  } else if (oldStyle !== newStyle) {
    differences.push(createBreaking('paging-changed', `no longer paginates by ${oldStyle}`))
  }
  return differences
}

/** Lists every change between two APIs, as seen by a client that was written for `before`. */
export function diffApis(before: Api, after: Api): Change[] {
  const schemas = new SchemaDiff(before, after)
  const { removed, added, pairs } = matchItems(
    before.operations,
    after.operations,
    formatRoute,
    getRoutePattern,
    ({ operationId }) => operationId,
  )
  const toChanges = ({ name, method, path }: Operation, differences: Difference[]): Change[] => {
    // Media types often share a schema, so the same difference may be found more than once.
    const distinct = new Map(
      differences.map((difference) => [`${difference.place} ${difference.message}`, difference]),
    )
    return [...distinct.values()].map((difference) => ({
      ...difference,
      operation: { name, method, path },
    }))
  }
  const types = matchItems(before.schemas, after.schemas, ({ name }) => name)
  return [
    ...compareServers(before.baseUrl, after.baseUrl),
    ...removed.flatMap((operation) =>
      toChanges(operation, [createBreaking('operation-removed', 'was removed')]),
    ),
    ...pairs.flatMap(([old, current]) =>
      toChanges(old, [
        ...compareOperationMetadata(old, current),
        ...(old.server || current.server
          ? compareServers(old.server ?? before.baseUrl, current.server ?? after.baseUrl)
          : []),
        ...compareSecurity(listAuthAlternatives(old, before), listAuthAlternatives(current, after)),
        ...compareRequests(old, current, schemas),
        ...compareResponses(old, current, schemas),
      ]),
    ),
    ...added.flatMap((operation) =>
      toChanges(operation, [createSafe('operation-added', 'was added')]),
    ),
    ...types.removed.map(({ name }) => ({
      ...createSafe('type-removed', `the type ${name} was removed`),
      type: name,
    })),
  ]
}
