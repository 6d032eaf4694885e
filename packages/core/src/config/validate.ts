import { GenerationError } from '../diagnostics/error.ts'
import { isObject, toArray } from '../utils/json.ts'
import { type Check, either, fields, is, mapOf, matching, oneOf, runCheck } from './checks.ts'
import { HOOK_LIBRARY_NAMES } from './hook-libraries.ts'
import type {
  OperationFilter,
  OperationOptions,
  Options,
  PaginationOptions,
  UrlInput,
} from './options.ts'

export const isHttpUrl = (text: string): boolean => /^https?:\/\//i.test(text)

const text = is('a string', (value) => typeof value === 'string')
const path = matching('a path', /\S/)
const callback = is('a function', (value) => typeof value === 'function')
const texts = is('a string or a list of strings', (value) => {
  return value !== null && toArray(value).every((item) => typeof item === 'string' && item !== '')
})

const filter = fields({
  tags: texts,
  paths: texts,
  methods: texts,
  operationIds: texts,
} satisfies Record<keyof OperationFilter, Check>)

/** Also checks a spec's `x-pagination`. */
export const paginationCheck: Check = either(
  fields({
    style: oneOf('cursor', 'offset', 'page', 'lastItem', 'url', 'link'),
    param: text,
    limit: text,
    first: is('a whole number', Number.isSafeInteger),
    items: text,
    next: text,
    hasMore: text,
    total: text,
    totalPages: text,
    itemKey: text,
  } satisfies Record<keyof PaginationOptions, Check>),
  oneOf(false),
)

const names = is('a list of names', (value) => Array.isArray(value) && texts.accepts(value))
const onlyNames: Check = {
  ...fields({ only: names }),
  expected: '{ only }',
  accepts: (value) => isObject(value) && value.only !== undefined,
}

const operation = fields({
  as: oneOf('query', 'mutation'),
  pagination: paginationCheck,
  invalidates: either(names, onlyNames, oneOf(false)),
  select: text,
} satisfies Record<keyof OperationOptions, Check>)

const specPath = is('a path', (value) => path.accepts(value) && !isHttpUrl(value as string))

const address: Check = {
  ...is(
    'an http or https URL',
    (value) => typeof value === 'string' && isHttpUrl(value) && URL.canParse(value),
  ),
  isSecret: true,
}

const headerName = /^[\w!#$%&'*+.^`|~-]+$/
const headers: Check = {
  ...mapOf({ ...matching('one line of text', /^[\t -~\xa0-\xff]*\s*$/), isSecret: true }),
  expected: 'a plain object of header names and values',
  accepts: (value) =>
    isObject(value) &&
    !(Symbol.iterator in value) &&
    Object.keys(value).every((name) => headerName.test(name)),
  isSecret: true,
}

const urlInput: Check = {
  ...fields({
    url: address,
    headers,
    poll: is(
      'a number of milliseconds or false',
      (value) => value === false || (typeof value === 'number' && value > 0 && value < 2 ** 31),
    ),
  } satisfies Record<keyof UrlInput, Check>),
  expected: '{ url }',
  accepts: (value) => isObject(value) && value.url !== undefined,
}

const inlineDocument: Check = {
  ...fields({ document: is('an object', isObject) }),
  expected: '{ document }',
  accepts: (value) => isObject(value) && value.document !== undefined,
}

const emitters = is(
  'a list of { name, emit }',
  (value) =>
    Array.isArray(value) &&
    value.every((item) => text.accepts(item?.name) && callback.accepts(item?.emit)),
)

const published: Check = {
  ...fields({
    name: matching("a package's name", /^(@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d_.-]*$/),
    version: matching('a version such as 1.0.0', /^\d+\.\d+\.\d+(-[\da-z.-]+)?(\+[\da-z.-]+)?$/i),
  }),
  expected: '{ name, version }',
  accepts: (value) => isObject(value) && value.name !== undefined && value.version !== undefined,
}

const OPTIONS = {
  input: either(specPath, address, urlInput, inlineDocument),
  name: matching('a name of letters, digits, - and _', /^[A-Za-z\d][\w-]*$/),
  output: path,
  hooks: oneOf(...HOOK_LIBRARY_NAMES, false),
  baseUrl: text,
  setup: path,
  include: filter,
  exclude: filter,
  rename: either(mapOf(text), callback),
  transform: callback,
  stripPrefix: text,
  pagination: oneOf(true, false),
  invalidation: oneOf(true, false),
  operations: mapOf(operation),
  paths: oneOf(true, false),
  proxy: oneOf(true, false),
  zod: either(oneOf(true, false), fields({ validate: oneOf('request', 'response', 'both') })),
  mocks: either(oneOf(true, false), fields({ serve: oneOf(true, false) })),
  gitignore: oneOf(true, false),
  banner: text,
  emitters,
  package: published,
  onGenerated: callback,
} satisfies Record<keyof Options, Check>

/** Gives the options of each API, or throws an error that names every wrong one. */
export function validateConfig(config: unknown, extra: Record<string, Check> = {}): Options[] {
  const options = fields({ ...OPTIONS, ...extra })
  const faults = Array.isArray(config)
    ? config.flatMap((item, index) => runCheck(options, item, `[${index}]`))
    : runCheck(options, config, '')
  if (Array.isArray(config) && config.length === 0) {
    faults.push({ code: 'bad-option', message: 'The list of APIs is empty.', fix: 'Add one.' })
  }
  if (faults.length > 0) throw new GenerationError(faults)
  return toArray(config as Options | Options[])
}
