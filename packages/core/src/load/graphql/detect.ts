import { getOwn } from '../../utils/json.ts'
import type { Source } from '../source.ts'

const DEFINITION = /^[ \t]*(extend\s+)?(schema|type\s+(Query|Mutation|Subscription))\b[^:{]*{/m

/** An OpenAPI document may quote a GraphQL type in a description. */
export const looksLikeSdl = (file: string, text: string): boolean =>
  (/\.(graphqls?|gql|sdl)$/i.test(file) || DEFINITION.test(text)) &&
  !/^["']?(openapi|swagger)["']?\s*:/m.test(text)

/** The result of an introspection query, with or without its `data` around it. */
export const introspectionIn = (value: unknown): unknown =>
  [value, getOwn(value, 'data')].find((holder) => getOwn(holder, '__schema'))

export const isGraphql = ({ isSdl, value }: Source): boolean => !!(isSdl ?? introspectionIn(value))
