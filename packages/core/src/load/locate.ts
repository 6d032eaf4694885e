import type { DiagnosticCollector, PendingDiagnostic } from '../diagnostics/collector.ts'
import { createLocator, type Diagnostic, type SourceLocation } from '../diagnostics/diagnostic.ts'
import { isContainer } from '../utils/json.ts'
import type { SourceNode } from './refs/resources.ts'
import type { Source } from './source.ts'

/** Finds the file and path of each wanted node, in a single walk from the document's root. */
function findNodes(
  root: SourceNode,
  origins: Map<unknown, SourceNode>,
  diagnostics: DiagnosticCollector,
  wanted: Set<object>,
): Map<object, SourceNode> {
  const found = new Map<object, SourceNode>()
  const visit = (node: object, source: Source, path: string[]): void => {
    const original = diagnostics.getOriginal(node)
    if (wanted.has(original) && !found.has(original)) {
      found.set(original, { value: node, source, path: [...path] })
    }
    for (const [key, child] of Object.entries(node)) {
      if (found.size === wanted.size) return
      // A node that was bundled from another file is visited separately, starting from its origin.
      if (!isContainer(child) || origins.has(diagnostics.getOriginal(child))) continue
      path.push(key)
      visit(child, source, path)
      path.pop()
    }
  }
  for (const { value, source, path } of [root, ...origins.values()]) {
    visit(value as object, source, [...path])
  }
  return found
}

/**
 * The paths being searched for, merged into a tree so that one pass over the text finds them all.
 */
interface PathTrie {
  offset?: number
  children: Map<string, PathTrie>
}

/**
 * Returns the offset of each path's last key in the source text. When only the start of a path is
 * in the text, the offset is that of the deepest key found.
 */
async function findOffsets(source: Source, paths: string[][]): Promise<number[]> {
  const root: PathTrie = { offset: 0, children: new Map() }
  const nodesByPath = paths.map((path) => {
    let trie = root
    return path.map((key) => {
      const child: PathTrie = trie.children.get(key) ?? { children: new Map() }
      trie.children.set(key, child)
      trie = child
      return child
    })
  })
  const stack: (PathTrie | undefined)[] = []
  let current: PathTrie | undefined = root
  await source.scanStructure({
    open: () => stack.push(current),
    entry(key, offset) {
      current = stack.at(-1)?.children.get(key)
      if (current && offset >= 0) current.offset = offset
    },
    close: () => stack.pop(),
  })
  return nodesByPath.map(
    (nodes) => nodes.findLast(({ offset }) => offset !== undefined)?.offset ?? 0,
  )
}

/** Adds the file, line and column to each diagnostic, and removes duplicates. */
export async function locateDiagnostics(
  pending: PendingDiagnostic[],
  diagnostics: DiagnosticCollector,
  root: SourceNode,
  origins: Map<unknown, SourceNode>,
): Promise<Diagnostic[]> {
  const wanted = new Set<object>()
  for (const { position } of pending) {
    if (position) wanted.add(diagnostics.getOriginal(position[0]))
  }
  const nodes = findNodes(root, origins, diagnostics, wanted)

  const entries: { diagnostic: PendingDiagnostic; source: Source; path: string[] }[] = []
  for (const diagnostic of pending) {
    if (!diagnostic.position) continue
    const [node, key] = diagnostic.position
    const found = nodes.get(diagnostics.getOriginal(node))
    if (!found?.source.text) continue
    const path = key === undefined ? found.path : [...found.path, String(key)]
    entries.push({ diagnostic, source: found.source, path })
  }

  const locations = new Map<PendingDiagnostic, SourceLocation>()
  for (const source of new Set(entries.map((entry) => entry.source))) {
    const fileEntries = entries.filter((entry) => entry.source === source)
    const paths = fileEntries.map(({ path }) => path)
    const offsets = await findOffsets(source, paths)
    const getLocation = createLocator(source.file, source.text)
    for (const [index, { diagnostic }] of fileEntries.entries()) {
      locations.set(diagnostic, getLocation(offsets[index] ?? 0))
    }
  }

  const located = pending.map((diagnostic): Diagnostic => {
    const { code, message, fix } = diagnostic
    return { code, message, fix, place: locations.get(diagnostic) }
  })
  return [...new Map(located.map((item) => [JSON.stringify(item), item])).values()]
}

/**
 * Returns a warning for each duplicate key. Parsers keep only the last one, which could silently
 * drop an operation.
 */
export async function findDuplicateKeys(source: Source): Promise<Diagnostic[]> {
  if (!source.mayHaveDuplicateKeys()) return []
  const duplicates: [key: string, offset: number][] = []
  const stack: Set<string>[] = []
  await source.scanStructure({
    open: () => stack.push(new Set()),
    entry(key, offset) {
      if (stack.at(-1)?.has(key) && key !== '<<') duplicates.push([key, offset])
      stack.at(-1)?.add(key)
    },
    close: () => stack.pop(),
  })
  const getLocation = createLocator(source.file, duplicates.length > 0 ? source.text : '')
  return duplicates.map(([key, offset]) => ({
    code: 'duplicate-key',
    message: `The key "${key}" appears twice, and only the last is used.`,
    fix: 'Merge the two entries, or remove one.',
    place: getLocation(offset),
  }))
}
