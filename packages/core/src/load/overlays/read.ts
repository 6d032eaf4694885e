import { pathToFileURL } from 'node:url'
import { createError, GenerationError } from '../../diagnostics/error.ts'
import { toDisplayPath } from '../../diagnostics/format.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { coerceString, getOwn, isObject, type JsonObject } from '../../utils/json.ts'
import type { Inputs } from '../inputs.ts'
import { parseSource } from '../parse/index.ts'
import type { Source } from '../source.ts'
import { getChildOrigin, type Origin, OverlayError } from './overlay-error.ts'
import { compileQuery, type Query } from './query.ts'

export type Change =
  | { kind: 'remove' }
  | { kind: 'update'; value: unknown; origin: Origin }
  | { kind: 'copy'; query: Query }

export interface Action {
  target: Query
  change: Change
  version: '1.0' | '1.1'
}

/** Receives what is wrong with an overlay. */
export interface OverlayProblems {
  errors: OverlayError[]
  warnings: OverlayError[]
}

const OVERLAY_KEYS = ['overlay', 'info', 'extends', 'actions', '$schema']
const ACTION_KEYS = ['target', 'description', 'update', 'copy', 'remove']
const NOT_AN_OVERLAY = 'This is not an OpenAPI Overlay document.'
const START_FIX = 'An overlay starts with `overlay: 1.1.0`, and has `info` and a list of `actions`.'

export async function openOverlay(file: string, inputs: Inputs): Promise<Source> {
  const bytes = inputs.readOverlay(file)
  if (!bytes) {
    const message = `The overlay ${toDisplayPath(file)} does not exist.`
    throw createError('bad-overlay', message, 'Give its path from the project root in `overlays`.')
  }
  return parseSource(pathToFileURL(file), file, bytes).catch((error) => {
    const [first] = error instanceof GenerationError ? error.diagnostics : []
    if (first?.code !== 'not-openapi') throw error
    throw createError('bad-overlay', NOT_AN_OVERLAY, START_FIX, first.place)
  })
}

function assertKnownKeys(object: JsonObject, known: string[], origin: Origin): void {
  const key = Object.keys(object).find((name) => !known.includes(name) && !name.startsWith('x-'))
  if (key === undefined) return
  const fix = didYouMean(key, known) ?? 'Check its indentation, or start its name with `x-`.'
  throw new OverlayError(getChildOrigin(origin, key), `An overlay has no \`${key}\` here.`, fix)
}

function readVersion(overlay: JsonObject, origin: Origin): Action['version'] {
  // YAML reads an unquoted `1.0` as the number 1.
  const match = /^1(?:\.([01])(?:\.\d+)?)?$/.exec(coerceString(overlay.overlay) ?? '')
  if (match) return match[1] === '1' ? '1.1' : '1.0'
  const message = 'This version of the Overlay specification is not supported.'
  throw new OverlayError(getChildOrigin(origin, 'overlay'), message, 'Use 1.0.0 or 1.1.0.')
}

function readChange(
  action: JsonObject,
  version: Action['version'],
  origin: Origin,
): Change | undefined {
  const { remove = false, update, copy } = action
  const fail = (key: string, message: string, fix: string): never => {
    throw new OverlayError(getChildOrigin(origin, key), message, fix)
  }
  if (typeof remove !== 'boolean') {
    const fix = 'Select what to remove with `target`, and write `remove: true`.'
    fail('remove', '`remove` must be true or false.', fix)
  }
  if (remove) return { kind: 'remove' }
  if (copy === undefined) {
    if (update === undefined) return undefined
    return { kind: 'update', value: update, origin: getChildOrigin(origin, 'update') }
  }
  if (version === '1.0') fail('copy', 'Overlay 1.0 has no `copy`.', 'Write `overlay: 1.1.0`.')
  if (update !== undefined) {
    fail('copy', 'An action cannot both `copy` and `update`.', 'Split it into two actions.')
  }
  return { kind: 'copy', query: compileQuery(copy, getChildOrigin(origin, 'copy')) }
}

function readAction(
  action: unknown,
  version: Action['version'],
  origin: Origin,
  { warnings }: OverlayProblems,
): Action | undefined {
  if (isObject(action)) assertKnownKeys(action, ACTION_KEYS, origin)
  if (!isObject(action) || action.target === undefined) {
    const fix = "Add a JSONPath query, such as `target: $.paths['/pets'].get`."
    throw new OverlayError(origin, 'This action has no `target`.', fix)
  }
  const target = compileQuery(action.target, getChildOrigin(origin, 'target'))
  const change = readChange(action, version, origin)
  if (!change && action.remove === undefined) {
    const fix = 'Add `update`, `copy` or `remove: true`.'
    warnings.push(new OverlayError(origin, 'This action changes nothing.', fix))
  }
  return change && { target, change, version }
}

/** Runs `read`, and records a mistake that it finds, so that one run reports all of them. */
function attempt<Result>(read: () => Result, { errors }: OverlayProblems): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof OverlayError)) throw error
    errors.push(error)
    return undefined
  }
}

function readOverlay(source: Source, problems: OverlayProblems): Action[] {
  const overlay = source.value
  const origin = { source, path: [] }
  if (!isObject(overlay) || overlay.overlay === undefined) {
    throw new OverlayError(origin, NOT_AN_OVERLAY, START_FIX)
  }
  const version = readVersion(overlay, origin)
  assertKnownKeys(overlay, OVERLAY_KEYS, origin)
  if (getOwn(overlay.info, 'title') == null || getOwn(overlay.info, 'version') == null) {
    const message = 'An overlay needs `info` with a `title` and a `version`.'
    const fix = "Add `info: { title: Fixes, version: '1' }`."
    problems.warnings.push(new OverlayError(getChildOrigin(origin, 'info'), message, fix))
  }
  const actionsOrigin = getChildOrigin(origin, 'actions')
  if (!Array.isArray(overlay.actions)) {
    const fix = 'Start each action with `- target:`.'
    throw new OverlayError(actionsOrigin, 'An overlay needs a list of `actions`.', fix)
  }
  if (overlay.actions.length === 0) {
    const fix = 'Add one, or take the file out of `overlays`.'
    problems.warnings.push(new OverlayError(actionsOrigin, 'This overlay has no actions.', fix))
  }
  return overlay.actions.flatMap((action, index) => {
    const read = () => readAction(action, version, getChildOrigin(actionsOrigin, index), problems)
    return attempt(read, problems) ?? []
  })
}

/** Checks the overlays, and returns their actions in order. */
export const readActions = (sources: Source[], problems: OverlayProblems): Action[] =>
  sources.flatMap((source) => attempt(() => readOverlay(source, problems), problems) ?? [])
