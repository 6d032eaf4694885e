import {
  type Body,
  INPUT_PARTS,
  type Operation,
  type Parameter,
  PLACEHOLDER,
} from '@openapi-hooks/core/internal'
import { createBreaking, createSafe, type Difference, matchItems } from './change.ts'
import { compareDefaults } from './keywords.ts'
import type { SchemaDiff } from './schemas.ts'

const PART_BY_LOCATION = Object.fromEntries(
  Object.entries(INPUT_PARTS).map(([part, location]) => [location, part]),
) as Record<Parameter['in'], string>

const getAppName = ({ name, appName = name }: Parameter): string => appName

/** A report names a part of the input as the spec does, and a call names it as the app does. */
interface InputLocation {
  place: string
  path: string[]
}

function locateParameter(parameter: Parameter): InputLocation {
  const part = PART_BY_LOCATION[parameter.in]
  return { place: `${part}.${parameter.name}`, path: [part, getAppName(parameter)] }
}

/** Reports a parameter or a body that was added, removed, or made required or optional. */
function comparePresence(
  noun: string,
  { place, path }: InputLocation,
  before: { required: boolean } | undefined,
  after: { required: boolean } | undefined,
): Difference[] {
  if (!after) {
    return before
      ? [createBreaking(`${noun}-removed`, 'was removed', place, { path, when: 'present' })]
      : []
  }
  if (after.required && !before?.required) {
    const [kind, message] = before
      ? [`${noun}-now-required`, 'is now required']
      : [`required-${noun}-added`, 'was added, and is required']
    return [createBreaking(kind, message, place, { path, when: 'missing' })]
  }
  if (!before) return [createSafe(`${noun}-added`, 'was added', place)]
  return before.required && !after.required
    ? [createSafe(`${noun}-now-optional`, 'is now optional', place)]
    : []
}

const formatStyle = ({ style }: Parameter): string =>
  [style.name, style.explode && 'exploded', style.allowReserved && 'with reserved characters']
    .filter(Boolean)
    .join(', ')

function compareParameter(before: Parameter, after: Parameter, schemas: SchemaDiff): Difference[] {
  const { place, path } = locateParameter(before)
  const differences = comparePresence('parameter', { place, path }, before, after)
  const addBreaking = (kind: string, message: string) =>
    differences.push(createBreaking(kind, message, place, { path, when: 'present' }))
  if (getAppName(before) !== getAppName(after)) {
    const name = before.name === after.name ? `${getAppName(after)} in the app` : after.name
    addBreaking('parameter-renamed', `is now ${name}`)
  }
  if (formatStyle(before) !== formatStyle(after)) {
    addBreaking(
      'style-changed',
      `the style was ${formatStyle(before)}, and is now ${formatStyle(after)}`,
    )
  }
  if (after.schema.deprecated && !before.schema.deprecated) {
    differences.push(createSafe('parameter-deprecated', 'is deprecated', place))
  }
  const defaultChanges = compareDefaults(before.schema.default, after.schema.default)
  for (const { kind, message, breaks } of defaultChanges) {
    differences.push({
      kind,
      message,
      place,
      isBreaking: breaks === 'request',
      condition: { path, when: 'missing' },
    })
  }
  return [
    ...differences,
    ...schemas.compare(before.schema, after.schema, { side: 'request', place, path }),
  ]
}

function compareParameters(before: Operation, after: Operation, schemas: SchemaDiff): Difference[] {
  // A path parameter that keeps its position in the path was renamed, not replaced.
  const getPathPosition = (parameter: Parameter) => {
    const { path } = before.parameters.includes(parameter) ? before : after
    return parameter.in === 'path'
      ? [...(path.match(PLACEHOLDER) ?? [])].indexOf(`{${parameter.name}}`)
      : undefined
  }
  const { removed, added, pairs } = matchItems(
    before.parameters,
    after.parameters,
    (parameter) => locateParameter(parameter).place,
    (parameter) => (parameter.in === 'header' ? parameter.name.toLowerCase() : undefined),
    getPathPosition,
  )
  return [
    ...removed.flatMap((parameter) =>
      comparePresence('parameter', locateParameter(parameter), parameter, undefined),
    ),
    ...added.flatMap((parameter) =>
      comparePresence('parameter', locateParameter(parameter), undefined, parameter),
    ),
    ...pairs.flatMap((pair) => compareParameter(...pair, schemas)),
  ]
}

function compareBody(
  part: string,
  before: Body | undefined,
  after: Body | undefined,
  schemas: SchemaDiff,
): Difference[] {
  const path = [part]
  const differences = comparePresence('body', { place: part, path }, before, after)
  if (!before || !after) return differences
  const { removed, added, pairs } = matchItems(
    before.contents,
    after.contents,
    ({ mediaType }) => mediaType,
  )
  return [
    ...differences,
    ...removed.map(({ mediaType }) =>
      createBreaking('media-type-removed', `can no longer be ${mediaType}`, part, {
        path,
        when: 'present',
      }),
    ),
    ...added.map(({ mediaType }) =>
      createSafe('media-type-added', `may now be ${mediaType}`, part),
    ),
    ...pairs.flatMap(([old, current]) =>
      schemas.compare(old.schema, current.schema, { side: 'request', place: part, path }),
    ),
  ]
}

export const compareRequests = (
  before: Operation,
  after: Operation,
  schemas: SchemaDiff,
): Difference[] => [
  ...compareParameters(before, after, schemas),
  ...compareBody('query', before.querystring, after.querystring, schemas),
  ...compareBody('body', before.body, after.body, schemas),
]
