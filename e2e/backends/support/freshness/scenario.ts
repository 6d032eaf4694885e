import type { Backend } from '../backend.ts'

/** A call of the operation with this name. */
export interface Call {
  name: string
  input: unknown
}

export interface Query extends Call {
  kind: 'plain' | 'raw' | 'infinite'
}

/** What an app shows, and what its user then does. Both are keyed by a label for the report. */
export interface Scenario {
  /** The settings with which a client reaches the server. */
  config: { baseUrl: string; auth: object }
  queries: Record<string, Query>
  mutations: Record<string, Call>
  /** Matches the fields whose changes do not count, such as `[].updated_at`. */
  ignoredFields?: RegExp
  /** Resolves when the server has done the work that it leaves until after a response. */
  finishJobs?(): Promise<void>
  /** The resolution of the server's timestamps, in milliseconds, if two mutations could share one. */
  clockResolution?: number
}

export interface Subject {
  backend: Backend
  /** Fills the database of a new server. */
  seed(server: { origin: string; folder: string }): Promise<Scenario>
}

interface Operation<Input> {
  (input: Input): unknown
  key(): readonly unknown[]
}

/** Describes a call. The operation gives only its name and types: other clients make the call. */
export const call = <Input>(operation: Operation<Input>, input: NoInfer<Input>): Call => ({
  name: String(operation.key()[1]),
  input,
})

export const query = <Input>(
  operation: Operation<Input>,
  input: NoInfer<Input>,
  kind: Query['kind'] = 'plain',
): Query => ({ ...call(operation, input), kind })
