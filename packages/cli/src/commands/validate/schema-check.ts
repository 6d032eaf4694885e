import {
  type DiagnosticCollector,
  didYouMean,
  getOwn,
  isContainer,
  type JsonObject,
  type NodePosition,
  parsePointer,
} from '@openapi-hooks/core/internal'
import { type Complaint, telling } from './complaints.ts'
import { mayBreakNewerRules } from './newer-rules.ts'
import { isKnownToSwaggerParser, passesSwaggerParser } from './swagger-parser.ts'

/** The deepest member that the pointer leads to. */
function siteOf(document: JsonObject, keys: string[]): NodePosition {
  let site: NodePosition = [document]
  let node: unknown = document
  for (const key of keys) {
    if (!isContainer(node) || getOwn(node, key) === undefined) break
    site = [node, key]
    node = node[key]
  }
  return site
}

function report(
  { keyword, instancePath, params, message, parentSchema }: Complaint,
  document: JsonObject,
  findings: DiagnosticCollector,
): void {
  const keys = parsePointer(instancePath)
  const subject =
    keys.length > 0
      ? `\`${/^\d{1,2}$/.test(keys.at(-1) ?? '') ? keys.slice(-2).join('.') : keys.at(-1)}\``
      : 'The document'
  const foreign = params.additionalProperty ?? params.unevaluatedProperty
  const say = (text: string, fix: string, ...inner: string[]) =>
    findings.error('invalid', siteOf(document, [...keys, ...inner]), text, fix)

  if (foreign !== undefined) {
    const fix = didYouMean(foreign, Object.keys(parentSchema?.properties ?? {}))
    say(
      `OpenAPI allows no \`${foreign}\` here.`,
      fix ?? 'Remove it, or start its name with `x-`.',
      foreign,
    )
  } else if (keyword === 'required')
    say(`${subject} has no \`${params.missingProperty}\`.`, 'Add it.')
  else if (keyword === 'enum')
    say(
      `${subject} has a value that OpenAPI does not allow.`,
      `Use one of: ${params.allowedValues?.join(', ')}.`,
    )
  else say(`${subject} ${message}.`, 'Change it to what OpenAPI asks for here.')
}

/**
 * Returns Ajv's errors for the document, or undefined when its version is not one of OpenAPI's.
 *
 * swagger-parser checks the versions that it knows. The second validator has the current official
 * schemas, and is loaded for any other version and for a spec that swagger-parser cannot clear.
 * swagger-parser's own errors are not reported: its schemas are old enough to reject valid specs,
 * and its errors lack the allowed property names that "Did you mean" needs.
 */
async function findDocumentErrors(document: JsonObject): Promise<Complaint[] | undefined> {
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
  return Array.isArray(errors) ? (errors as Complaint[]) : []
}

/** Checks a document against the official JSON Schema of its version of OpenAPI. */
export async function checkAgainstSchema(
  document: JsonObject,
  findings: DiagnosticCollector,
): Promise<void> {
  const errors = await findDocumentErrors(document)
  if (!errors) {
    const field = document.openapi === undefined ? 'swagger' : 'openapi'
    const fix = `Write it as text, such as "${field === 'swagger' ? '2.0' : '3.1.0'}".`
    findings.error('invalid', [document, field], `\`${field}\` is no version of OpenAPI.`, fix)
    return
  }
  if (/^3\.[1-9]/.test(String(document.openapi)) && !document.jsonSchemaDialect) {
    const { complaintsOfSchemas } = await import('./json-schemas.ts')
    for (const complaint of telling(complaintsOfSchemas(document)))
      report(complaint, document, findings)
  }
  for (const complaint of telling(errors)) report(complaint, document, findings)
}
