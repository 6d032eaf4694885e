import {
  type DiagnosticCollector,
  didYouMean,
  getOwn,
  isContainer,
  type JsonObject,
  type NodePosition,
} from '@openapi-hooks/core/internal'
import { Validator } from '@seriousme/openapi-schema-validator'
import { type Complaint, telling } from './complaints.ts'
import { complaintsOfSchemas } from './json-schemas.ts'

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
  const keys = instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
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

/** Checks a document against the official JSON Schema of its version of OpenAPI. */
export async function checkAgainstSchema(
  document: JsonObject,
  findings: DiagnosticCollector,
): Promise<void> {
  const field = document.openapi === undefined ? 'swagger' : 'openapi'
  const validator = new Validator({ allErrors: true, validateFormats: false, verbose: true })
  const { errors } = await validator.validate(document)
  if (/^3\.[1-9]/.test(validator.version ?? '') && !document.jsonSchemaDialect) {
    for (const complaint of telling(complaintsOfSchemas(document)))
      report(complaint, document, findings)
  }
  if (Array.isArray(errors)) {
    for (const complaint of telling(errors as Complaint[])) report(complaint, document, findings)
  } else if (!validator.version) {
    const fix = `Write it as text, such as "${field === 'swagger' ? '2.0' : '3.1.0'}".`
    findings.error('invalid', [document, field], `\`${field}\` is no version of OpenAPI.`, fix)
  }
}
