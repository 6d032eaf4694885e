import { GenerationError } from '../diagnostics/error.ts'
import { isObject, toArray } from '../utils/json.ts'
import {
  type Check,
  object,
  oneOf,
  predicate,
  record,
  runCheck,
  stringMatching,
  union,
} from './checks.ts'
import type { ConvertOptions } from './convert-options.ts'
import { HOOK_LIBRARY_NAMES } from './hook-libraries.ts'
import type { OperationFilter, OperationOptions, PaginationOptions } from './operation-options.ts'
import type { Options, UrlInput } from './options.ts'

export const isHttpUrl = (text: string): boolean => /^https?:\/\//i.test(text)

const string = predicate('a string', (value) => typeof value === 'string')
const path = stringMatching('a path', /\S/)
const callback = predicate('a function', (value) => typeof value === 'function')
const stringOrStrings = predicate('a string or an array of strings', (value) => {
  return value !== null && toArray(value).every((item) => typeof item === 'string' && item !== '')
})

const FILTER_FIELDS = {
  tags: stringOrStrings,
  paths: stringOrStrings,
  methods: stringOrStrings,
  operationIds: stringOrStrings,
} satisfies Record<keyof OperationFilter, Check>

const convert = object({
  dates: oneOf(true, false),
  int64: oneOf('bigint', 'string', false),
  camelCase: oneOf(true, false),
  numericStrings: oneOf(true, false),
  formats: record(path),
} satisfies Record<keyof ConvertOptions, Check>)

const paginationSettings = object({
  style: oneOf('cursor', 'offset', 'page', 'lastItem', 'url', 'link'),
  param: string,
  limit: string,
  first: predicate('a whole number', Number.isSafeInteger),
  items: string,
  next: string,
  hasMore: string,
  total: string,
  totalPages: string,
  itemKey: string,
  end: oneOf('empty'),
} satisfies Record<keyof PaginationOptions, Check>)

/** The check for `operations.*.pagination`. A spec's `x-pagination` has the same shape. */
export const paginationCheck: Check = union(paginationSettings, oneOf(false))

const names = predicate(
  'an array of names',
  (value) => Array.isArray(value) && stringOrStrings.accepts(value),
)
const onlyNames: Check = {
  ...object({ only: names }),
  expected: '{ only }',
  accepts: (value) => isObject(value) && value.only !== undefined,
}

const operation = object({
  as: oneOf('query', 'mutation'),
  pagination: paginationCheck,
  invalidates: union(names, onlyNames, oneOf(false)),
  autoInvalidate: oneOf(true, false),
  stream: oneOf('sse', 'jsonl'),
  select: string,
} satisfies Record<keyof OperationOptions, Check>)

const specPath = predicate('a path', (value) => path.accepts(value) && !isHttpUrl(value as string))

const httpUrl: Check = {
  ...predicate(
    'an http or https URL',
    (value) => typeof value === 'string' && isHttpUrl(value) && URL.canParse(value),
  ),
  isSecret: true,
}

const headerName = /^[\w!#$%&'*+.^`|~-]+$/
const headers: Check = {
  ...record({ ...stringMatching('one line of text', /^[\t -~\xa0-\xff]*\s*$/), isSecret: true }),
  expected: 'a plain object of header names and values',
  accepts: (value) =>
    isObject(value) &&
    !(Symbol.iterator in value) &&
    Object.keys(value).every((name) => headerName.test(name)),
  isSecret: true,
}

const urlInput: Check = {
  ...object({
    url: httpUrl,
    headers,
    poll: predicate(
      'a number of milliseconds or false',
      (value) => value === false || (typeof value === 'number' && value > 0 && value < 2 ** 31),
    ),
  } satisfies Record<keyof UrlInput, Check>),
  expected: '{ url }',
  accepts: (value) => isObject(value) && value.url !== undefined,
}

const inlineDocument: Check = {
  ...object({ document: predicate('an object', isObject) }),
  expected: '{ document }',
  accepts: (value) => isObject(value) && value.document !== undefined,
}

const emitters = predicate(
  'an array of { name, emit }',
  (value) =>
    Array.isArray(value) &&
    value.every((item) => string.accepts(item?.name) && callback.accepts(item?.emit)),
)

const packageIdentity: Check = {
  ...object({
    name: stringMatching("a package's name", /^(@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d_.-]*$/),
    version: stringMatching(
      'a version such as 1.0.0',
      /^\d+\.\d+\.\d+(-[\da-z.-]+)?(\+[\da-z.-]+)?$/i,
    ),
  }),
  expected: '{ name, version }',
  accepts: (value) => isObject(value) && value.name !== undefined && value.version !== undefined,
}

const OPTIONS = {
  input: union(specPath, httpUrl, urlInput, inlineDocument),
  name: stringMatching('a name of letters, digits, - and _', /^[A-Za-z\d][\w-]*$/),
  output: path,
  hooks: oneOf(...HOOK_LIBRARY_NAMES, false),
  baseUrl: string,
  setup: path,
  include: object(FILTER_FIELDS),
  exclude: object({ ...FILTER_FIELDS, deprecated: oneOf(true, false) }),
  rename: union(record(string), callback),
  renameSchemas: union(record(string), callback),
  enums: oneOf('named', 'all'),
  responseProperties: oneOf('declared', 'required', 'nullable'),
  convert,
  globalParameters: names,
  overlays: predicate(
    'an array of paths',
    (value) => Array.isArray(value) && value.every(specPath.accepts),
  ),
  transform: callback,
  stripPrefix: string,
  pagination: union(oneOf(true, false), paginationSettings),
  invalidation: oneOf(true, false, 'all', 'paths'),
  logInvalidation: oneOf(true, false),
  operations: record(operation),
  paths: oneOf(true, false),
  proxy: oneOf(true, false),
  zod: union(oneOf(true, false), object({ validate: oneOf('request', 'response', 'both') })),
  mocks: union(oneOf(true, false), object({ serve: oneOf(true, false) })),
  gitignore: oneOf(true, false),
  banner: string,
  emitters,
  package: packageIdentity,
  onGenerated: callback,
  config: path,
} satisfies Record<keyof Options, Check>

/** Returns the options of each API, or throws one error that names every invalid option. */
export function validateConfig(config: unknown, extra: Record<string, Check> = {}): Options[] {
  const options = object({ ...OPTIONS, ...extra })
  const errors = Array.isArray(config)
    ? config.flatMap((item, index) => runCheck(options, item, `[${index}]`))
    : runCheck(options, config, '')
  if (Array.isArray(config) && config.length === 0) {
    errors.push({ code: 'bad-option', message: 'The list of APIs is empty.', fix: 'Add one.' })
  }
  if (errors.length > 0) throw new GenerationError(errors)
  return toArray(config as Options | Options[])
}
