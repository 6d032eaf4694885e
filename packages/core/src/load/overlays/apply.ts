// The rules are those of https://spec.openapis.org/overlay/v1.1.0.html#action-object
import { getOwn, isContainer, isObject, type JsonObject, unique } from '../../utils/json.ts'
import { getSpelling } from '../parse/spelling.ts'
import { formatPointer } from '../refs/pointer.ts'
import { type DocumentEditor, keepSpelling } from './editor.ts'
import { type Origin, OverlayError } from './overlay-error.ts'
import { explainMiss, findMatches, type Match, type Query } from './query.ts'
import type { Action } from './read.ts'

/** A value to write, and where it comes from. */
interface Content {
  value: unknown
  origin: Origin
}

function describeKind(value: unknown): string {
  if (Array.isArray(value)) return 'an array'
  return isObject(value) ? 'an object' : 'a primitive value'
}

function createMismatchError(
  { value, path }: Match,
  content: Content,
  { change }: Action,
): OverlayError {
  const given = content.value === null ? 'null' : describeKind(content.value)
  return new OverlayError(
    change.kind === 'copy' ? change.query.origin : content.origin,
    `The spec has ${describeKind(value)} at ${formatPointer(path)}, and ${given} cannot be merged into it.`,
    'To replace it, remove it in one action, and add the new value to its parent in the next.',
  )
}

/** Overlay 1.0 does not say what happens to values of different kinds, and its tools replace them. */
const canReplace = (current: unknown, value: unknown, { version }: Action): boolean =>
  current == null ||
  (!isContainer(current) && !isContainer(value)) ||
  (version === '1.0' && value !== null)

/** Puts a value in the place of `match`, which need not exist yet. */
function put(
  { parent, path }: Match,
  { value, origin }: Content,
  action: Action,
  editor: DocumentEditor,
): void {
  if (!editor.reserve(value, path.length + 1)) {
    const message = 'This action makes the spec too large or too deep.'
    throw new OverlayError(action.target.origin, message, 'Use `$ref` for the parts that repeat.')
  }
  editor.set(parent as JsonObject, path.at(-1) as string, value, origin)
}

function merge(match: Match, content: Content, action: Action, editor: DocumentEditor): void {
  const { value: target, path } = match as Match & { value: JsonObject }
  const source = content.value as JsonObject
  for (const [key, value] of Object.entries(source)) {
    const origin = editor.getOrigin(source, key, content.origin)
    const newKey = Array.isArray(target) ? String(target.length) : key
    const child = { value: getOwn(target, newKey), parent: target, path: [...path, newKey] }
    if (isContainer(value) && describeKind(value) === describeKind(child.value)) {
      merge(child, { value, origin }, action, editor)
    } else if (canReplace(child.value, value, action)) {
      put(child, { value, origin }, action, editor)
      keepSpelling(target, newKey, getSpelling(source, key))
    } else {
      throw createMismatchError(child, { value, origin }, action)
    }
  }
}

function write(match: Match, content: Content, action: Action, editor: DocumentEditor): void {
  const { value: target, path } = match
  const isSameKind = describeKind(target) === describeKind(content.value)
  if (isSameKind && isContainer(target)) {
    merge(match, content, action, editor)
  } else if (isContainer(target) && Array.isArray(target)) {
    const end = { value: undefined, parent: target, path: [...path, String(target.length)] }
    put(end, content, action, editor)
  } else if (isSameKind || target === null) {
    put(match, content, action, editor)
  } else {
    throw createMismatchError(match, content, action)
  }
}

function remove(matches: Match[], target: Query, editor: DocumentEditor): void {
  // The origins are found first, because each removal from an array shifts the paths after it.
  const removals = new Map<JsonObject, { keys: Set<string>; origin: Origin }>()
  for (const { parent, path } of matches) {
    if (!parent) {
      const fix = "Select a part of it, such as `$.paths['/internal']`."
      throw new OverlayError(target.origin, 'The whole document cannot be removed.', fix)
    }
    const removal = removals.get(parent) ?? {
      keys: new Set<string>(),
      origin: editor.findOrigin(path.slice(0, -1)),
    }
    removal.keys.add(path.at(-1) as string)
    removals.set(parent, removal)
  }
  for (const [parent, { keys, origin }] of removals) editor.remove(parent, keys, origin)
}

function findCopySource(query: Query, editor: DocumentEditor): Content {
  const matches = findMatches(query, editor.document)
  const [match] = matches
  if (!match || matches.length > 1) {
    throw new OverlayError(
      query.origin,
      `\`copy\` must select one value, but it selects ${matches.length || 'none'}.`,
      explainMiss(query, editor.document) ?? 'Name each key on the way to that value.',
    )
  }
  // The target may be inside the source, so the source is copied before anything is written.
  return { value: editor.clone(match.value), origin: editor.findOrigin(match.path) }
}

/** Applies an action to the document. Returns false when its target matches nothing. */
export function applyAction(action: Action, editor: DocumentEditor): boolean {
  const { target, change } = action
  const matches = findMatches(target, editor.document)
  if (matches.length === 0) return false
  if (change.kind === 'remove') {
    remove(matches, target, editor)
    return true
  }
  const kinds = unique(matches.map(({ value }) => describeKind(value)))
  if (kinds.length > 1) {
    const message = `The target selects values of different kinds: ${kinds.join(' and ')}.`
    throw new OverlayError(target.origin, message, 'Narrow it, or write an action for each kind.')
  }
  const content = change.kind === 'copy' ? findCopySource(change.query, editor) : change
  for (const match of matches) write(match, content, action, editor)
  return true
}
