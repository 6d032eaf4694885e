import type { DiagnosticCollector, PendingDiagnostic } from '../diagnostics/collector.ts'
import { createLocator, type Diagnostic, type SourceLocation } from '../diagnostics/diagnostic.ts'
import { isContainer } from '../utils/json.ts'
import type { Located } from './refs/resources.ts'
import type { Source } from './source.ts'

/** Finds the file and path of each wanted node, by one walk from the document's root. */
function findNodes(
  root: Located,
  origins: Map<unknown, Located>,
  diagnostics: DiagnosticCollector,
  wanted: Set<object>,
): Map<object, Located> {
  const found = new Map<object, Located>()
  const visit = (node: object, source: Source, path: string[]): void => {
    const original = diagnostics.getOriginal(node)
    if (wanted.has(original) && !found.has(original)) {
      found.set(original, { value: node, source, path: [...path] })
    }
    for (const [key, child] of Object.entries(node)) {
      if (found.size === wanted.size) return
      // A part that was moved here is visited at its own place.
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

interface Branch {
  offset?: number
  children: Map<string, Branch>
}

/** The offset of each path's last key, or of as much of the path as is written in the text. */
async function offsetsOf(source: Source, paths: string[][]): Promise<number[]> {
  const tree: Branch = { offset: 0, children: new Map() }
  const trails = paths.map((path) => {
    let branch = tree
    return path.map((key) => {
      const child: Branch = branch.children.get(key) ?? { children: new Map() }
      branch.children.set(key, child)
      branch = child
      return child
    })
  })
  const open: (Branch | undefined)[] = []
  let current: Branch | undefined = tree
  await source.outline({
    open: () => open.push(current),
    member(key, offset) {
      current = open.at(-1)?.children.get(key)
      if (current && offset >= 0) current.offset = offset
    },
    close: () => open.pop(),
  })
  return trails.map((trail) => trail.findLast(({ offset }) => offset !== undefined)?.offset ?? 0)
}

/** Gives findings their file, line and column, and drops repeats. */
export async function locate(
  list: PendingDiagnostic[],
  diagnostics: DiagnosticCollector,
  root: Located,
  origins: Map<unknown, Located>,
): Promise<Diagnostic[]> {
  const nodeOf = ({ site }: PendingDiagnostic) => (site ? [diagnostics.getOriginal(site[0])] : [])
  const nodes = findNodes(root, origins, diagnostics, new Set(list.flatMap(nodeOf)))
  const sited = list.flatMap((finding) => {
    const [located] = nodeOf(finding).map((node) => nodes.get(node))
    const key = finding.site?.[1]
    if (!located?.source.text) return []
    const path = key === undefined ? located.path : [...located.path, String(key)]
    return [{ finding, source: located.source, path }]
  })

  const places = new Map<PendingDiagnostic, SourceLocation>()
  for (const source of new Set(sited.map((entry) => entry.source))) {
    const entries = sited.filter((entry) => entry.source === source)
    const paths = entries.map(({ path }) => path)
    const offsets = await offsetsOf(source, paths)
    const placeAt = createLocator(source.file, source.text)
    for (const [index, { finding }] of entries.entries()) {
      places.set(finding, placeAt(offsets[index] ?? 0))
    }
  }

  const placed = list.map((finding): Diagnostic => {
    const { code, message, fix } = finding
    return { code, message, fix, place: places.get(finding) }
  })
  return [...new Map(placed.map((item) => [JSON.stringify(item), item])).values()]
}

/** Parsers keep the last of two equal keys, which could drop an operation unnoticed. */
export async function repeatedKeys(source: Source): Promise<Diagnostic[]> {
  if (!source.mayRepeatKeys()) return []
  const repeats: [key: string, offset: number][] = []
  const open: Set<string>[] = []
  await source.outline({
    open: () => open.push(new Set()),
    member(key, offset) {
      if (open.at(-1)?.has(key) && key !== '<<') repeats.push([key, offset])
      open.at(-1)?.add(key)
    },
    close: () => open.pop(),
  })
  const placeAt = createLocator(source.file, repeats.length > 0 ? source.text : '')
  return repeats.map(([key, offset]) => ({
    code: 'duplicate-key',
    message: `The key "${key}" is given twice, and only the last is used.`,
    fix: 'Merge the two.',
    place: placeAt(offset),
  }))
}
