import type SwaggerParser from '@apidevtools/swagger-parser'
import type { JsonObject } from '@openapi-hooks/core/internal'

/** swagger-parser has a fixed list of versions, and throws for any other, such as 3.2.0. */
const OPENAPI_VERSIONS = /^3\.(0\.[0-4]|1\.[0-2])$/

const OPTIONS: SwaggerParser.Options = {
  // The loader has already read every file that the spec refers to.
  resolve: { external: false },
  // Dereferencing would edit the document in place, and check a shared target once for each `$ref`.
  dereference: { excludedPathMatcher: () => true },
  // The extra Swagger 2 rules reject valid specs, such as one that requires an undeclared property.
  validate: { spec: false },
}

export function isKnownToSwaggerParser({ swagger, openapi }: JsonObject): boolean {
  if (swagger !== undefined) return swagger === '2.0'
  return typeof openapi === 'string' && OPENAPI_VERSIONS.test(openapi)
}

/** Checks the loaded document with swagger-parser, which neither edits it nor fetches anything. */
export async function passesSwaggerParser(document: JsonObject): Promise<boolean> {
  const { default: Parser } = await import('@apidevtools/swagger-parser')
  const parser = new Parser()
  try {
    // The parameter's type describes a valid document, which is the very thing being checked.
    await parser.validate(document as unknown as SwaggerParser['api'], OPTIONS)
    return true
  } catch {
    return false
  }
}
