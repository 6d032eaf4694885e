import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import {
  allowsKind,
  belongsToEntity,
  ENVELOPE_NAMES,
  findResponseList,
  getSuccessSchema,
  listMergedFields,
  normalizeFieldName,
  type ResponseList,
  type ScalarKind,
} from '../response-fields.ts'
import { listIntersectionParts, listLeaves, type SchemaTable } from '../schemas/walk.ts'
import { findListAtPath, hasUndescribedResponse, isUntyped } from './response-shape.ts'

/** A request parameter or a response field that may take part in pagination. */
export interface Candidate {
  /** The property names that lead to it. A parameter's path starts with `query` or `body`. */
  path: string[]
  /** The normalized name, such as `nextpage`, which the name patterns are tested against. */
  key: string
  schema: Schema
  /** Set for a parameter in a pagination group, such as `start` in `pagination[start]`. */
  isGrouped?: true
}

export const getCandidateName = ({ path }: Candidate): string => path.at(-1) as string

export const formatFieldPath = ({ path }: Candidate): string => path.join('.')
export const formatParameterPath = ({ path }: Candidate): string => path.slice(1).join('.')

/** Names of nested objects that may hold pagination fields, such as `meta` in `meta.total`. */
const RESPONSE_GROUPS =
  /^(meta(data)?|pagination|paging|page(info|meta)?|links|cursors?|responsemetadata|next|resultinfo|info)$/
const INPUT_GROUPS = /^(page|pageable|pagination|paging|pagerequest)$/

/** More names of input groups, which count only in a lenient search. */
const LENIENT_INPUT_GROUPS =
  /^(page(able|r|request|info|params|options)?|pag(ing|inate|ination|inator)(params|options)?|cursor|listoptions)$/
/** Matches the last two parts of `pagination[page]`, `cursor.marker` or `pagination_page`. */
const GROUPED_NAME = /(?:^|[.[])([\w-]+)\]?[.[]([\w-]+)\]?$|^(pagination|paging)[_-]?([\w-]+)$/i

const MAX_DEPTH = 2

function toCandidates(fields: { name: string; schema: Schema }[], path: string[]): Candidate[] {
  // `next: { href }` is matched as `nexthref`, and the input `page: { number }` as `pagenumber`.
  const group = normalizeFieldName(path.at(-1) ?? '')
  const isPrefix = group === 'next' || (group === 'page' && /^(query|body)$/.test(path[0] ?? ''))
  return fields.map(({ name, schema }) => {
    const key = normalizeFieldName(name)
    return {
      path: [...path, name],
      key: isPrefix && !key.startsWith(group) ? group + key : key,
      schema,
    }
  })
}

function listResponseCandidates(
  schema: Schema,
  table: SchemaTable,
  path: string[] = [],
): Candidate[] {
  const fields = toCandidates(listMergedFields(schema, table), path)
  const groups = fields.filter(
    ({ key }) => path.length < MAX_DEPTH && (RESPONSE_GROUPS.test(key) || ENVELOPE_NAMES.test(key)),
  )
  return [
    ...fields,
    ...groups.flatMap((group) => listResponseCandidates(group.schema, table, group.path)),
  ]
}

function listInputCandidates({ parameters, body }: Operation, table: SchemaTable): Candidate[] {
  const query = parameters.filter((parameter) => parameter.in === 'query')
  const fields = body ? listMergedFields(body.contents[0].schema, table) : []
  const topLevel = [...toCandidates(query, ['query']), ...toCandidates(fields, ['body'])]
  const groups = topLevel.filter(({ key }) => INPUT_GROUPS.test(key))
  return [
    ...topLevel,
    ...groups.flatMap(({ schema, path }) => toCandidates(listMergedFields(schema, table), path)),
  ]
}

/** Gives a member of a group the key that it would have alone. A bare `number` is the page's. */
function toGroupMember(candidate: Candidate, name: string): Candidate {
  const key = normalizeFieldName(name).replace(/^(number|num|no|index|current)$/, 'page')
  return { ...candidate, key, isGrouped: true }
}

/** Lists a parameter's members if it is a group, or the parameter if its name has a group in it. */
function listGroupMembers(parameter: Candidate, table: SchemaTable): Candidate[] {
  const { key, path, schema } = parameter
  if (LENIENT_INPUT_GROUPS.test(key)) {
    return toCandidates(listMergedFields(schema, table), path).map((member) =>
      toGroupMember(member, getCandidateName(member)),
    )
  }
  const parts = GROUPED_NAME.exec(getCandidateName(parameter))?.slice(1) ?? []
  const [group = '', name = ''] = parts.filter(Boolean)
  return LENIENT_INPUT_GROUPS.test(normalizeFieldName(group))
    ? [toGroupMember(parameter, name)]
    : []
}

interface SearchOptions {
  /** Also accepts weaker evidence: grouped names, missing types and an undescribed response. */
  isLenient?: boolean
  /** The path to the list that the settings give, for a response with no obvious one. */
  items?: string[] | undefined
}

/** The parameters and response fields of an operation, searchable by name and type. */
export class PaginationCandidates {
  readonly list: ResponseList | undefined
  /** Whether the response is a list, rather than an entity that contains one. */
  readonly isListResponse: boolean
  readonly hasLinkHeader: boolean
  readonly table: SchemaTable
  readonly allParameters: Candidate[]
  readonly allFields: Candidate[]
  readonly response: Schema | undefined
  /** Whether the spec does not say what a success holds, so that it may be a list. */
  readonly isUndescribed: boolean
  readonly isLenient: boolean
  readonly #operation: Operation
  readonly #options: SearchOptions

  constructor(operation: Operation, table: SchemaTable, options: SearchOptions = {}) {
    const { isLenient = false, items } = options
    const response = getSuccessSchema(operation)
    const parameters = listInputCandidates(operation, table)
    this.#operation = operation
    this.#options = options
    this.table = table
    this.response = response
    this.isUndescribed = hasUndescribedResponse(operation, table)
    this.isLenient = isLenient
    this.allParameters = isLenient
      ? [...parameters.flatMap((parameter) => listGroupMembers(parameter, table)), ...parameters]
      : parameters
    this.allFields = response ? listResponseCandidates(response, table) : []
    this.list =
      response && (findResponseList(response, table) ?? findListAtPath(response, items, table))
    this.isListResponse = !!response && !!this.list && !belongsToEntity(this.list, response, table)
    this.hasLinkHeader = operation.responses.some(
      ({ isSuccess, headers }) => isSuccess && headers.includes('link'),
    )
  }

  /** Returns the same operation's candidates for another kind of search. */
  with(options: SearchOptions): PaginationCandidates {
    return new PaginationCandidates(this.#operation, this.table, { ...this.#options, ...options })
  }

  #filter(candidates: Candidate[], name: RegExp | string, kinds: ScalarKind[]): Candidate[] {
    const hasName = ({ key }: Candidate) =>
      typeof name === 'string' ? key === name : name.test(key)
    const hasKind = ({ schema }: Candidate) =>
      kinds.length === 0 || kinds.some((kind) => allowsKind(kind, schema, this.table))
    return candidates.filter((candidate) => hasName(candidate) && hasKind(candidate))
  }

  findParameters(name: RegExp | string, ...kinds: ScalarKind[]): Candidate[] {
    const typed = this.#filter(this.allParameters, name, kinds)
    // A parameter with no type takes any text.
    if (!this.isLenient || !kinds.includes('string')) return typed
    const untyped = this.findParameters(name).filter(({ schema }) => isUntyped(schema, this.table))
    return [...typed, ...untyped]
  }

  /** Finds a parameter by its name in the settings, such as `page` or `pageable.page`. */
  findNamedParameter(name: string): Candidate | undefined {
    return this.allParameters.find((parameter) => formatParameterPath(parameter) === name)
  }

  /**
   * Splits the dotted path of a response field. Declared fields are matched first, because a name
   * such as `@odata.nextLink` contains a dot.
   */
  parseFieldPath(dottedPath: string): string[] {
    const declared = this.allFields.find((field) => formatFieldPath(field) === dottedPath)
    return declared?.path ?? dottedPath.split('.').filter(Boolean)
  }

  findFields(name: RegExp | string, ...kinds: ScalarKind[]): Candidate[] {
    return this.#filter(this.allFields, name, kinds)
  }

  /** Returns the path of the first response field with a matching name and type. */
  findFieldPath(name: RegExp | string, ...kinds: ScalarKind[]): string[] | undefined {
    return this.findFields(name, ...kinds)[0]?.path
  }

  /** Checks whether a candidate's description matches a pattern. */
  hasDescription({ schema }: Candidate, pattern: RegExp): boolean {
    return listIntersectionParts(schema, this.table).some(({ description = '' }) =>
      pattern.test(description),
    )
  }

  hasFormat({ schema }: Candidate, format: RegExp): boolean {
    return listLeaves(schema, this.table).some(
      (leaf) => 'format' in leaf && format.test(leaf.format ?? ''),
    )
  }

  /** Returns a candidate's default value and inclusive bounds, where the spec declares them. */
  getNumericHints({ schema }: Candidate): {
    defaultValue?: number
    minimum?: number
    maximum?: number
  } {
    const bounds = listLeaves(schema, this.table).find((leaf) => leaf.kind === 'number')
    const defaultValue = listIntersectionParts(schema, this.table)
      .map((part) => Number.parseInt(String(part.default), 10))
      .find(Number.isFinite)
    const minimum =
      bounds?.exclusiveMinimum === undefined ? bounds?.minimum : bounds.exclusiveMinimum + 1
    return { defaultValue, minimum, maximum: bounds?.maximum }
  }
}
