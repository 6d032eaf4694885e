import { existsSync, readFileSync } from 'node:fs'
import type { HookLibrary } from '@openapi-hooks/core/internal'
import { listProjectFiles } from '../../../project/files.ts'
import type { Bundler } from '../detect.ts'
import type { Step } from '../step.ts'

/** A hook library's provider, with the library's title and the package that exports it. */
export type LibraryProvider = NonNullable<HookLibrary['provider']> &
  Pick<HookLibrary, 'title' | 'package'>

/** The app that gets the provider. */
export interface App {
  bundler: Bundler | undefined
  packages: Set<string>
  /** The name of the API that is being added. */
  apiName: string
}

/** How `init` adds a provider to one kind of app. */
export interface ProviderSetup {
  /** Returns undefined when the app has no entry file that can be edited safely. */
  planEdits(provider: LibraryProvider, app: App): Step[] | undefined
  planManualSteps(provider: LibraryProvider, app: App): Step[]
}

export const isMentionedInSource = (pattern: RegExp): boolean =>
  listProjectFiles('.').some(
    (path) =>
      /\.[jt]sx?$/.test(path) && existsSync(path) && pattern.test(readFileSync(path, 'utf8')),
  )
