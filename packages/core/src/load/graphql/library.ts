import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as graphql from 'graphql'
import { createError } from '../../diagnostics/error.ts'

export type Library = typeof graphql

/** It is an optional peer, which a package manager may have linked to the project alone. */
export function loadLibrary(root: string): Library {
  for (const from of [join(root, 'package.json'), import.meta.url]) {
    try {
      return createRequire(from)('graphql')
    } catch {
      // The next place may have it.
    }
  }
  throw createError(
    'no-graphql',
    'The input is a GraphQL schema, which takes the package `graphql`.',
    'Run `npm install --save-dev graphql@16`.',
  )
}
