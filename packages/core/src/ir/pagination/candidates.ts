import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import {
  canBe,
  ENVELOPES,
  fieldsOf,
  isPartOfThing,
  type List,
  listIn,
  plainName,
  replyOf,
  type ScalarKind,
} from '../response-fields.ts'
import { listIntersectionParts, listLeaves, type SchemaTable } from '../schemas/walk.ts'

/** A parameter, whose path starts with its part of the input, or a field of the reply. */
export interface Clue {
  path: string[]
  /** The plain form of its name. */
  key: string
  schema: Schema
}

export const nameOf = ({ path }: Clue): string => path.at(-1) as string

const REPLY_GROUPS =
  /^(meta(data)?|pagination|paging|page(info|meta)?|links|cursors?|responsemetadata|next|resultinfo|info)$/
const INPUT_GROUPS = /^(page|pageable|pagination|paging|pagerequest)$/

const MAX_DEPTH = 2

function cluesIn(fields: { name: string; schema: Schema }[], path: string[]): Clue[] {
  // `next: { href }` and `page: { number }` read as one name.
  const group = plainName(path.at(-1) ?? '')
  const isPrefix = group === 'next' || (group === 'page' && /^(query|body)$/.test(path[0] ?? ''))
  return fields.map(({ name, schema }) => {
    const key = plainName(name)
    return {
      path: [...path, name],
      key: isPrefix && !key.startsWith(group) ? group + key : key,
      schema,
    }
  })
}

function replyClues(schema: Schema, table: SchemaTable, path: string[] = []): Clue[] {
  const fields = cluesIn(fieldsOf(schema, table), path)
  const groups = fields.filter(
    ({ key }) => path.length < MAX_DEPTH && (REPLY_GROUPS.test(key) || ENVELOPES.test(key)),
  )
  return [...fields, ...groups.flatMap((group) => replyClues(group.schema, table, group.path))]
}

function inputClues({ parameters, body }: Operation, table: SchemaTable): Clue[] {
  const query = parameters.filter((parameter) => parameter.in === 'query')
  const fields = body ? fieldsOf(body.contents[0].schema, table) : []
  const outer = [...cluesIn(query, ['query']), ...cluesIn(fields, ['body'])]
  const groups = outer.filter(({ key }) => INPUT_GROUPS.test(key))
  return [...outer, ...groups.flatMap(({ schema, path }) => cluesIn(fieldsOf(schema, table), path))]
}

/** What an operation shows of how it might page. */
export class PaginationCandidates {
  readonly list: List | undefined
  /** Whether the reply is a list, rather than something that has one. */
  readonly isListing: boolean
  readonly hasLinkHeader: boolean
  readonly table: SchemaTable
  readonly allParameters: Clue[]
  readonly allFields: Clue[]

  constructor(operation: Operation, table: SchemaTable) {
    const reply = replyOf(operation)
    this.table = table
    this.allParameters = inputClues(operation, table)
    this.allFields = reply ? replyClues(reply, table) : []
    this.list = reply && listIn(reply, table)
    this.isListing = !!reply && !!this.list && !isPartOfThing(this.list, reply, table)
    this.hasLinkHeader = operation.responses.some(
      ({ isSuccess, headers }) => isSuccess && headers.includes('link'),
    )
  }

  #among(clues: Clue[], name: RegExp | string, kinds: ScalarKind[]): Clue[] {
    const isNamed = ({ key }: Clue) => (typeof name === 'string' ? key === name : name.test(key))
    const isOfKind = ({ schema }: Clue) =>
      kinds.length === 0 || kinds.some((kind) => canBe(kind, schema, this.table))
    return clues.filter((clue) => isNamed(clue) && isOfKind(clue))
  }

  parameters(name: RegExp | string, ...kinds: ScalarKind[]): Clue[] {
    return this.#among(this.allParameters, name, kinds)
  }

  fields(name: RegExp | string, ...kinds: ScalarKind[]): Clue[] {
    return this.#among(this.allFields, name, kinds)
  }

  /** The path of the first such field. */
  placeOf(name: RegExp | string, ...kinds: ScalarKind[]): string[] | undefined {
    return this.fields(name, ...kinds)[0]?.path
  }

  /** Whether its description has such words. */
  says({ schema }: Clue, words: RegExp): boolean {
    return listIntersectionParts(schema, this.table).some(({ description = '' }) =>
      words.test(description),
    )
  }

  hasFormat({ schema }: Clue, format: RegExp): boolean {
    return listLeaves(schema, this.table).some(
      (leaf) => 'format' in leaf && format.test(leaf.format ?? ''),
    )
  }

  numbersOf({ schema }: Clue): { usual?: number; minimum?: number; maximum?: number } {
    const bounds = listLeaves(schema, this.table).find((leaf) => leaf.kind === 'number')
    const usual = listIntersectionParts(schema, this.table)
      .map((part) => Number.parseInt(String(part.default), 10))
      .find(Number.isFinite)
    const minimum =
      bounds?.exclusiveMinimum === undefined ? bounds?.minimum : bounds.exclusiveMinimum + 1
    return { usual, minimum, maximum: bounds?.maximum }
  }
}
