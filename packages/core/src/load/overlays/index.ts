import { DiagnosticCollector, type PendingDiagnostic } from '../../diagnostics/collector.ts'
import { GenerationError } from '../../diagnostics/error.ts'
import { isContainer } from '../../utils/json.ts'
import type { Inputs } from '../inputs.ts'
import { checkLimits, MAX_INLINE_VALUES } from '../limits.ts'
import { locateDiagnostics } from '../locate.ts'
import { type Bundler, mayHaveOtherFiles } from '../refs/bundle.ts'
import { isRef } from '../refs/pointer.ts'
import type { Source } from '../source.ts'
import { getOpenApiDocument } from '../version.ts'
import { applyAction } from './apply.ts'
import { DocumentEditor } from './editor.ts'
import { OverlayError } from './overlay-error.ts'
import { explainMiss } from './query.ts'
import { type Action, type OverlayProblems, openOverlay, readActions } from './read.ts'

export interface AppliedOverlays {
  sources: Source[]
  /** Knows which keys of the document the overlays wrote. */
  editor: DocumentEditor
}

function collectRefs(node: unknown, refs = new Set<string>()): Set<string> {
  if (isRef(node)) refs.add(node.$ref)
  if (isContainer(node)) for (const child of Object.values(node)) collectRefs(child, refs)
  return refs
}

/**
 * Tries the actions on a copy of the root file, to find the references that they replace or remove.
 * Those are not followed, since they may name a server that is gone.
 */
function findDroppedRefs(root: Source, actions: Action[]): Set<string> {
  const copy = { ...root, value: JSON.parse(JSON.stringify(root.value)) }
  const editor = new DocumentEditor(copy, new Map(), new DiagnosticCollector())
  try {
    for (const action of actions) applyAction(action, editor)
  } catch (error) {
    // The action may need the other files. If it is wrong, the real run reports it.
    if (error instanceof OverlayError) return new Set()
    throw error
  }
  const kept = collectRefs(copy.value)
  return new Set([...collectRefs(root.value)].filter((ref) => !kept.has(ref)))
}

/** Applies the overlays to the root document, in place, and bundles the result. */
export async function applyOverlays(
  files: string[],
  root: Source,
  inputs: Inputs,
  bundler: Bundler,
  diagnostics: DiagnosticCollector,
): Promise<AppliedOverlays> {
  const sources: Source[] = []
  for (const file of files) sources.push(await openOverlay(file, inputs))
  const editor = new DocumentEditor(root, bundler.origins, diagnostics)
  const toDiagnostic = ({ message, fix, origin }: OverlayError): PendingDiagnostic => ({
    code: 'bad-overlay',
    message,
    fix,
    position: editor.createPosition(origin),
  })
  const fail = async (errors: OverlayError[]): Promise<never> => {
    const start = { value: {}, source: root, path: [] }
    const pending = errors.map(toDiagnostic)
    throw new GenerationError(await locateDiagnostics(pending, diagnostics, start, bundler.origins))
  }

  const problems: OverlayProblems = { errors: [], warnings: [] }
  const actions = readActions(sources, problems)
  if (problems.errors.length > 0) await fail(problems.errors)
  diagnostics.warnings.push(...problems.warnings.map(toDiagnostic))

  if (mayHaveOtherFiles(root)) {
    await bundler.prebundle(findDroppedRefs(root, actions))
    checkLimits('The spec with its files merged', root.value, MAX_INLINE_VALUES)
  }
  editor.unshare()
  try {
    for (const action of actions) {
      if (applyAction(action, editor)) continue
      const { target } = action
      diagnostics.warn(
        'unused-overlay',
        editor.createPosition(target.origin),
        `The overlay's target ${target.text} matches nothing.`,
        explainMiss(target, editor.document) ??
          'Correct it, or remove the action if the spec has been fixed.',
      )
    }
  } catch (error) {
    if (!(error instanceof OverlayError)) throw error
    await fail([error])
  }
  // An overlay may have changed the version, or removed it.
  getOpenApiDocument(root)
  bundler.reindex()
  await bundler.bundle()
  return { sources, editor }
}
