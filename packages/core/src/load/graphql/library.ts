import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as graphql from 'graphql'
import { createError } from '../../diagnostics/error.ts'

export type GraphqlModule = typeof graphql

/**
 * Loads the `graphql` package. It is an optional peer dependency that may be resolvable only from
 * the project, so the project root is tried first.
 */
export function loadGraphqlModule(root: string): GraphqlModule {
  for (const from of [join(root, 'package.json'), import.meta.url]) {
    try {
      return createRequire(from)('graphql')
    } catch {
      // Try the next location.
    }
  }
  throw createError(
    'no-graphql',
    'The input is a GraphQL schema, which requires the `graphql` package.',
    'Run `npm install --save-dev graphql@16`.',
  )
}
