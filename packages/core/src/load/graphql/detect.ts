import { getOwn } from '../../utils/json.ts'
import type { Source } from '../source.ts'

const ROOT_DEFINITION = /^[ \t]*(extend\s+)?(schema|type\s+(Query|Mutation|Subscription))\b[^:{]*{/m

/**
 * Checks for GraphQL's schema definition language. A text with an `openapi` or `swagger` key never
 * counts, because an OpenAPI document may quote a GraphQL type in a description.
 */
export const looksLikeSdl = (file: string, text: string): boolean =>
  (/\.(graphqls?|gql|sdl)$/i.test(file) || ROOT_DEFINITION.test(text)) &&
  !/^["']?(openapi|swagger)["']?\s*:/m.test(text)

/** Returns the introspection result in `value`, which may be wrapped in `data`, if there is one. */
export const findIntrospection = (value: unknown): unknown =>
  [value, getOwn(value, 'data')].find((candidate) => getOwn(candidate, '__schema'))

export const isGraphql = ({ isSdl, value }: Source): boolean =>
  !!(isSdl ?? findIntrospection(value))
