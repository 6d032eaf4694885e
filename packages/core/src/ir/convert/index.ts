// The last pass over the IR, for the `convert` option. The IR keeps describing the wire, and gains
// what the app sees instead: `convert` on a string or number, and `appName` on a name.

import type { ConvertOptions } from '../../config/convert-options.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Api } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { toImportSpecifier } from '../../utils/paths.ts'
import { listOperationSchemas } from '../operations/index.ts'
import { toWritableId } from '../schemas/directions.ts'
import { createSchemaTable, forEachSchema } from '../schemas/walk.ts'
import { alignIntersections } from './intersections.ts'
import { mapApiSchemas } from './map-schemas.ts'
import { type CollisionListener, PropertyRenamer, renameParameters } from './names.ts'
import { markConversions } from './scalars.ts'

/** Where warnings go. */
export interface WarningContext {
  diagnostics: DiagnosticCollector
  locateSchema(id: string): NodePosition | undefined
  /** Takes the operation's index in the API. */
  locateOperation(index: number): NodePosition | undefined
}

function warnOfUnusedFormats(api: Api, names: string[], diagnostics: DiagnosticCollector): void {
  if (names.length === 0) return
  const used = new Set<string>()
  const roots = [
    ...api.schemas.map(({ schema }) => schema),
    ...api.operations.flatMap(listOperationSchemas),
  ]
  for (const root of roots) {
    forEachSchema(root, (schema) => 'format' in schema && schema.format && used.add(schema.format))
  }
  for (const name of names.filter((each) => !used.has(each))) {
    diagnostics.warn(
      'unused-filter',
      undefined,
      `The option \`convert.formats.${name}\` does not match the format of any string or number.`,
      didYouMean(name, used) ?? 'Remove it, or add that `format` to a schema.',
    )
  }
}

function convertScalars(api: Api, convert: ConvertOptions, output: string): Api {
  const modules = Object.entries(convert.formats ?? {})
  const formats = Object.fromEntries(
    modules.map(([format, file]) => [format, toImportSpecifier(output, file)]),
  )
  const marked = mapApiSchemas(api, (schema) => markConversions(schema, { ...convert, formats }))
  const table = createSchemaTable(marked.schemas)
  return mapApiSchemas(marked, (schema) => alignIntersections(schema, table))
}

function convertNames(api: Api, context: WarningContext): Api {
  const reported = new Set<string>()
  const reportAt =
    (position: NodePosition | undefined): CollisionListener =>
    (wireNames, appName) => {
      const names = wireNames
        .toSorted()
        .map((name) => `"${name}"`)
        .join(' and ')
      // A pair is often repeated, as in every schema that extends another.
      if (reported.has(names)) return
      reported.add(names)
      const message = `${names} would all be "${appName}" in camelCase, so they keep their names.`
      context.diagnostics.warn('name-clash', position, message, 'Use them as the spec writes them.')
    }

  const table = createSchemaTable(api.schemas)
  const renamer = new PropertyRenamer(table)
  for (const { id, schema } of api.schemas) {
    // What is read is often sent back, so both shapes of a schema get the same names.
    const writable = table.get(toWritableId(id))
    const root: Schema = writable ? { kind: 'intersection', members: [schema, writable] } : schema
    renamer.add(root, reportAt(context.locateSchema(id)))
  }
  const operations = api.operations.map((operation, index) => {
    const report = reportAt(context.locateOperation(index))
    for (const schema of listOperationSchemas(operation)) renamer.add(schema, report)
    for (const { schema } of operation.responses) renamer.add(schema, report)
    return { ...operation, parameters: renameParameters(operation.parameters, report) }
  })
  return mapApiSchemas({ ...api, operations }, renamer.finish())
}

export function addConversions(api: Api, options: ResolvedOptions, context: WarningContext): Api {
  const { convert, output } = options
  if (!convert) return api
  warnOfUnusedFormats(api, Object.keys(convert.formats ?? {}), context.diagnostics)
  const converted = convertScalars(api, convert, output)
  return convert.camelCase ? convertNames(converted, context) : converted
}
