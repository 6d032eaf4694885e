import { createLocator } from '../diagnostics/diagnostic.ts'
import { createError } from '../diagnostics/error.ts'
import { coerceString, isObject, type JsonObject } from '../utils/json.ts'
import type { Source } from './source.ts'

const CHECK_INPUT_FIX = 'Point `input` at an OpenAPI 3 or Swagger 2 document.'

/** Guesses what a parsed file is when it has no `openapi` or `swagger` field. */
function describeNonSpec(value: unknown): [description: string, fix: string] {
  if (value == null) return ['empty', 'Save an OpenAPI document in it.']
  if (!isObject(value)) return [Array.isArray(value) ? 'an array' : 'plain text', CHECK_INPUT_FIX]
  const convertFix = 'Convert it to OpenAPI 3.'
  if (value.asyncapi) return ['an AsyncAPI document', CHECK_INPUT_FIX]
  if (value.swaggerVersion) return ['a Swagger 1 document', convertFix]
  if (value.info && value.item) return ['a Postman collection', convertFix]
  if (value.paths) return ['missing the `openapi` field', 'Add `openapi: 3.1.0` at the top.']
  if (value.$schema) return ['a JSON Schema', CHECK_INPUT_FIX]
  if (value.dependencies || value.devDependencies) return ['a package.json', CHECK_INPUT_FIX]
  const keys = Object.keys(value).slice(0, 5).join(', ').slice(0, 100)
  return [keys ? `some other object (its keys: ${keys})` : 'an empty object', CHECK_INPUT_FIX]
}

/** Returns the file's OpenAPI document, or throws an error that says what the file is instead. */
export function getOpenApiDocument({ value, file, text }: Source): JsonObject {
  const getLocation = (offset: number) =>
    text ? createLocator(file, text)(Math.max(offset, 0)) : undefined
  const version = isObject(value) ? coerceString(value.openapi ?? value.swagger) : undefined
  if (version === undefined) {
    const [description, fix] = describeNonSpec(value)
    throw createError(
      'not-openapi',
      `This is not an OpenAPI document: it is ${description}.`,
      fix,
      getLocation(0),
    )
  }
  if (/^[23](\.|$)/.test(version.trim())) return value as JsonObject
  throw createError(
    'not-openapi',
    `Version ${version} of OpenAPI is not supported.`,
    'Use Swagger 2.0 or OpenAPI 3.0, 3.1 or 3.2.',
    getLocation(text.search(/(openapi|swagger)["']?\s*:/)),
  )
}

export const isSwagger2 = (document: JsonObject): boolean =>
  coerceString(document.openapi ?? document.swagger)?.trim()[0] === '2'
