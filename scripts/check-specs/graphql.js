import { buildSchema, parse, validate } from 'graphql'
import { readText } from './read.js'

/** @param {string} file */
export const isSdl = (file) => /\.(graphqls?|gql)$/i.test(file)

/**
 * Throws if graphql-js rejects one of the documents. Returns the number of root fields.
 * @type {(file: string, documents: string[], skipsDeprecated: boolean) => number}
 */
export function checkGraphql(file, documents, skipsDeprecated) {
  const schema = buildSchema(readText(file), { assumeValid: true })
  const [invalid] = documents.flatMap((document) => validate(schema, parse(document)))
  if (invalid) throw invalid
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  const fields = roots.flatMap((type) => Object.values(type?.getFields() ?? {}))
  return fields.filter((field) => !skipsDeprecated || field.deprecationReason == null).length
}
