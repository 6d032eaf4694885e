import type { Operation } from '../api.ts'
import {
  canBe,
  ENVELOPES,
  fieldsOf,
  type List,
  listIn,
  plainName,
  replyOf,
  type ScalarKind,
} from '../replies.ts'
import type { Schema } from '../schema.ts'
import type { SchemaTable } from '../schemas/walk.ts'

/** A parameter, or a field of the reply. */
export interface Clue {
  path: string[]
  /** The plain form of its name. */
  key: string
  schema: Schema
}

const GROUPS =
  /^(meta(data)?|pagination|paging|page(info|meta)?|links|cursors?|responsemetadata|next|resultinfo|info)$/

const MAX_DEPTH = 2

function replyClues(schema: Schema, table: SchemaTable, path: string[] = []): Clue[] {
  const fields = fieldsOf(schema, table).map(({ name, schema: field }): Clue => {
    // `next: { href }` and `next: { after }` read as one name.
    const isUnderNext = plainName(path.at(-1) ?? '') === 'next'
    return {
      path: [...path, name],
      key: (isUnderNext ? 'next' : '') + plainName(name),
      schema: field,
    }
  })
  const groups = fields.filter(
    ({ key }) => path.length < MAX_DEPTH && (GROUPS.test(key) || ENVELOPES.test(key)),
  )
  return [...fields, ...groups.flatMap((group) => replyClues(group.schema, table, group.path))]
}

/** What an operation shows of how it might page. */
export class Clues {
  readonly list: List | undefined
  readonly hasLinkHeader: boolean
  readonly table: SchemaTable
  readonly #parameters: Clue[]
  readonly #fields: Clue[]

  constructor(operation: Operation, table: SchemaTable) {
    const { parameters, body, responses } = operation
    const reply = replyOf(operation)
    const clueOf =
      (part: string) =>
      ({ name, schema }: { name: string; schema: Schema }): Clue => ({
        path: [part, name],
        key: plainName(name),
        schema,
      })
    this.table = table
    this.#parameters = [
      ...parameters.filter((parameter) => parameter.in === 'query').map(clueOf('query')),
      ...(body ? fieldsOf(body.contents[0].schema, table).map(clueOf('body')) : []),
    ]
    this.#fields = reply ? replyClues(reply, table) : []
    this.list = reply && listIn(reply, table)
    this.hasLinkHeader = responses.some(
      ({ isSuccess, headers }) => isSuccess && headers.includes('link'),
    )
  }

  #among(clues: Clue[], name: RegExp | string, kinds: ScalarKind[]): Clue[] {
    const isNamed = ({ key }: Clue) => (typeof name === 'string' ? key === name : name.test(key))
    return clues.filter(
      (clue) =>
        isNamed(clue) &&
        (kinds.length === 0 || kinds.some((kind) => canBe(kind, clue.schema, this.table))),
    )
  }

  parameters(name: RegExp | string, ...kinds: ScalarKind[]): Clue[] {
    return this.#among(this.#parameters, name, kinds)
  }

  fields(name: RegExp | string, ...kinds: ScalarKind[]): Clue[] {
    return this.#among(this.#fields, name, kinds)
  }
}
