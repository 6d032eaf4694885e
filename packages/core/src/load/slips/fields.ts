// The fields of each kind of object in a spec. They tell a keyword from a name that the user chose,
// and from data such as an example.
import type { DiagnosticCode } from '../../diagnostics/diagnostic.ts'

export type Kind =
  | 'document'
  | 'components'
  | 'server'
  | 'variable'
  | 'pathItem'
  | 'operation'
  | 'parameter'
  | 'swaggerParameter'
  | 'body'
  | 'response'
  | 'swaggerResponse'
  | 'media'
  | 'encoding'
  | 'schema'
  | 'discriminator'

/** A field that holds objects of one kind: a single one, a list, or a map with any keys. */
export interface ObjectField {
  shape: 'object' | 'list' | 'map'
  kind: Kind
}

/** A field that holds plain values. `text` is one string, or a list or map of strings. */
export interface ValueField {
  shape: 'any' | 'text' | 'boolean' | 'number' | 'booleanOrNumber'
  kind?: undefined
}

export type Field = ObjectField | ValueField
export type Fields = ReadonlyMap<string, Field>

type Entries = [name: string, field: Field][]

/** Declares fields of one shape. `names` are separated by spaces. */
const declare = (names: string, shape: Field['shape'], kind?: Kind): Entries =>
  names.split(' ').map((name) => [name, { shape, kind } as Field])

const SCHEMA: Entries = [
  ...declare('items additionalItems unevaluatedItems contains contentSchema', 'object', 'schema'),
  ...declare('additionalProperties unevaluatedProperties propertyNames', 'object', 'schema'),
  ...declare('not if then else', 'object', 'schema'),
  ...declare('allOf oneOf anyOf prefixItems', 'list', 'schema'),
  ...declare('properties patternProperties dependentSchemas $defs definitions', 'map', 'schema'),
  ...declare('discriminator', 'object', 'discriminator'),
  ...declare('nullable x-nullable readOnly writeOnly deprecated uniqueItems', 'boolean'),
  ...declare('minimum maximum multipleOf minLength maxLength minItems maxItems', 'number'),
  ...declare('minProperties maxProperties minContains maxContains', 'number'),
  ...declare('exclusiveMinimum exclusiveMaximum', 'booleanOrNumber'),
  ...declare('title description format pattern required contentMediaType contentEncoding', 'text'),
  ...declare('x-discriminator-value x-ms-discriminator-value', 'text'),
  ...declare('type enum const default example examples xml externalDocs', 'any'),
  ...declare('dependencies dependentRequired id $id $schema $comment $vocabulary', 'any'),
  ...declare('$anchor $dynamicAnchor $dynamicRef $recursiveAnchor $recursiveRef', 'any'),
]

const PARAMETER: Entries = [
  ...declare('schema', 'object', 'schema'),
  ...declare('content', 'map', 'media'),
  ...declare('required deprecated explode allowReserved allowEmptyValue', 'boolean'),
  ...declare('name in description style', 'text'),
  ...declare('example examples', 'any'),
]

const RESPONSE: Entries = [
  ...declare('content', 'map', 'media'),
  ...declare('headers', 'map', 'parameter'),
  ...declare('summary description links', 'any'),
]

const ENCODINGS: Entries = [
  ...declare('encoding', 'map', 'encoding'),
  ...declare('prefixEncoding', 'list', 'encoding'),
  ...declare('itemEncoding', 'object', 'encoding'),
]

const SHARED: Entries = [
  ...declare('parameters', 'map', 'parameter'),
  ...declare('responses', 'map', 'response'),
]

const ROUTE: Entries = [
  ...declare('parameters', 'list', 'parameter'),
  ...declare('servers', 'list', 'server'),
  ...declare('summary description', 'text'),
]

export const FIELDS: Record<Kind, Fields> = {
  document: new Map([
    ...SHARED,
    ...declare('paths', 'map', 'pathItem'),
    ...declare('components', 'object', 'components'),
    ...declare('definitions', 'map', 'schema'),
    ...declare('servers', 'list', 'server'),
    ...declare('openapi swagger $self info jsonSchemaDialect tags externalDocs webhooks', 'any'),
    ...declare('security securityDefinitions host basePath schemes consumes produces', 'any'),
  ]),
  components: new Map([
    ...SHARED,
    ...declare('schemas', 'map', 'schema'),
    ...declare('headers', 'map', 'parameter'),
    ...declare('requestBodies', 'map', 'body'),
    ...declare('mediaTypes', 'map', 'media'),
    ...declare('pathItems', 'map', 'pathItem'),
    ...declare('securitySchemes examples links callbacks', 'any'),
  ]),
  server: new Map([
    ...declare('variables', 'map', 'variable'),
    ...declare('url name description', 'text'),
  ]),
  variable: new Map(declare('default enum description', 'text')),
  pathItem: new Map([
    ...ROUTE,
    ...declare('get put post delete options head patch trace query', 'object', 'operation'),
    ...declare('additionalOperations', 'map', 'operation'),
  ]),
  operation: new Map([
    ...ROUTE,
    ...declare('requestBody', 'object', 'body'),
    ...declare('responses', 'map', 'response'),
    ...declare('deprecated', 'boolean'),
    ...declare('operationId tags security callbacks externalDocs consumes produces schemes', 'any'),
  ]),
  parameter: new Map(PARAMETER),
  swaggerParameter: new Map([...SCHEMA, ...PARAMETER, ...declare('collectionFormat', 'text')]),
  body: new Map([
    ...declare('content', 'map', 'media'),
    ...declare('required', 'boolean'),
    ...declare('description', 'text'),
  ]),
  response: new Map(RESPONSE),
  swaggerResponse: new Map([
    ...RESPONSE,
    ...declare('schema', 'object', 'schema'),
    ...declare('example examples', 'any'),
  ]),
  media: new Map([
    ...ENCODINGS,
    ...declare('schema itemSchema', 'object', 'schema'),
    ...declare('description example examples', 'any'),
  ]),
  encoding: new Map([
    ...ENCODINGS,
    ...declare('explode allowReserved', 'boolean'),
    ...declare('contentType style headers', 'any'),
  ]),
  schema: new Map(SCHEMA),
  discriminator: new Map(declare('propertyName mapping defaultMapping', 'text')),
}

/** The kinds whose fields differ in Swagger 2. */
export const SWAGGER_KINDS: Partial<Record<Kind, Kind>> = {
  parameter: 'swaggerParameter',
  response: 'swaggerResponse',
}

export function getDiagnosticCode(kind: Kind): DiagnosticCode {
  if (kind === 'schema' || kind === 'discriminator') return 'loose-schema'
  if (kind === 'parameter' || kind === 'swaggerParameter') return 'bad-parameter'
  return kind === 'server' || kind === 'variable' ? 'bad-server' : 'loose-operation'
}
