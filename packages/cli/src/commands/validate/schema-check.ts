import {
  type DiagnosticCollector,
  didYouMean,
  getOwn,
  isContainer,
  type JsonObject,
  type NodePosition,
  parsePointer,
} from '@openapi-hooks/core/internal'
import { mayBreakNewerRules } from './newer-rules.ts'
import { type SchemaError, selectRootCauses } from './root-causes.ts'
import { isKnownToSwaggerParser, passesSwaggerParser } from './swagger-parser.ts'

/** Returns the position of the deepest property along `keys` that exists. */
function findPosition(document: JsonObject, keys: string[]): NodePosition {
  let position: NodePosition = [document]
  let node: unknown = document
  for (const key of keys) {
    if (!isContainer(node) || getOwn(node, key) === undefined) break
    position = [node, key]
    node = node[key]
  }
  return position
}

/** Names a value by its key, such as `info`, or an array item by two keys: `parameters.0`. */
function formatSubject(keys: string[]): string {
  const key = keys.at(-1)
  if (key === undefined) return 'The document'
  // A number with three digits is a status code.
  const isArrayIndex = /^\d{1,2}$/.test(key)
  return `\`${isArrayIndex ? keys.slice(-2).join('.') : key}\``
}

/** Turns one of Ajv's errors into a diagnostic with a plain message and a fix. */
function reportSchemaError(
  { keyword, instancePath, params, message, parentSchema }: SchemaError,
  document: JsonObject,
  diagnostics: DiagnosticCollector,
): void {
  const keys = parsePointer(instancePath)
  const subject = formatSubject(keys)
  const unknownKey = params.additionalProperty ?? params.unevaluatedProperty
  const position = findPosition(document, unknownKey === undefined ? keys : [...keys, unknownKey])
  const report = (problem: string, fix: string) =>
    diagnostics.error('invalid', position, problem, fix)

  if (unknownKey !== undefined) {
    const suggestion = didYouMean(unknownKey, Object.keys(parentSchema?.properties ?? {}))
    report(
      `OpenAPI does not allow \`${unknownKey}\` here.`,
      suggestion ?? 'Remove it, or start its name with `x-`.',
    )
  } else if (keyword === 'required') {
    report(`${subject} has no \`${params.missingProperty}\`.`, 'Add it.')
  } else if (keyword === 'enum') {
    report(
      `${subject} has a value that OpenAPI does not allow.`,
      `Use one of: ${params.allowedValues?.join(', ')}.`,
    )
  } else {
    report(`${subject} ${message}.`, 'Change it to what OpenAPI requires here.')
  }
}

/**
 * Returns Ajv's errors for the document, or undefined when its version is not one of OpenAPI's.
 *
 * swagger-parser checks the versions that it knows. The second validator has the current official
 * schemas, and is loaded for other versions and for a spec that swagger-parser may have misjudged.
 * That includes every spec that it rejects: its schemas are old enough to reject valid specs, and
 * its errors lack the allowed property names that "Did you mean" needs.
 */
async function findDocumentErrors(document: JsonObject): Promise<SchemaError[] | undefined> {
  const isValid =
    isKnownToSwaggerParser(document) &&
    (await passesSwaggerParser(document)) &&
    !mayBreakNewerRules(document)
  if (isValid) return []

  const { Validator } = await import('@seriousme/openapi-schema-validator')
  const validator = new Validator({ allErrors: true, validateFormats: false, verbose: true })
  const { errors } = await validator.validate(document)
  if (!validator.version) return undefined
  // A string is about a broken `$ref`, which the loader reports with its location.
  return Array.isArray(errors) ? (errors as SchemaError[]) : []
}

/** Checks a document against the official JSON Schema of its version of OpenAPI. */
export async function checkAgainstSchema(
  document: JsonObject,
  diagnostics: DiagnosticCollector,
): Promise<void> {
  const errors = await findDocumentErrors(document)
  if (!errors) {
    const field = document.openapi === undefined ? 'swagger' : 'openapi'
    const fix = `Write it as a string, such as "${field === 'swagger' ? '2.0' : '3.1.0'}".`
    diagnostics.error(
      'invalid',
      [document, field],
      `\`${field}\` is not a valid OpenAPI version.`,
      fix,
    )
    return
  }
  // With a custom `jsonSchemaDialect`, the standard meta-schema may not apply.
  if (/^3\.[1-9]/.test(String(document.openapi)) && !document.jsonSchemaDialect) {
    const { findSchemaObjectErrors } = await import('./json-schemas.ts')
    for (const error of selectRootCauses(findSchemaObjectErrors(document))) {
      reportSchemaError(error, document, diagnostics)
    }
  }
  for (const error of selectRootCauses(errors)) reportSchemaError(error, document, diagnostics)
}
