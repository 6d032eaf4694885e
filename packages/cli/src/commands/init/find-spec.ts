import { existsSync, readFileSync, statSync } from 'node:fs'
import {
  compareStrings,
  createError,
  isHttpUrl,
  MAX_BYTES,
  unique,
} from '@openapi-hooks/core/internal'
import { listProjectFiles } from '../../project/files.ts'

/** Matches the `openapi` or `swagger` version field in YAML or JSON, without parsing the file. */
const VERSION_FIELD =
  /(^\ufeff?["']?|[{,]\s*")(openapi|swagger)["']?\s*:\s*["']?[23]\.\d+(\.\d+)?["']?\s*([,}#]|$)/m

/** The paths at which popular backends serve their spec by default. */
const COMMON_SPEC_PATHS = [
  // FastAPI
  '/openapi.json',
  // NestJS
  '/api-json',
  '/docs-json',
  '/swagger-json',
  '/api/docs-json',
  // springdoc and springfox
  '/v3/api-docs',
  '/v2/api-docs',
  // ASP.NET, with Swashbuckle and without
  '/swagger/v1/swagger.json',
  '/openapi/v1.json',
  '/openapi.yaml',
  '/swagger.json',
]

const PROBE_TIMEOUT_MS = 8000

/** Finds the specs among the project's files, those nearest to its root first. */
export function findSpecsOnDisk(): string[] {
  const isSpec = (path: string) => {
    const size = statSync(path, { throwIfNoEntry: false })?.size
    const signature = /\.(json|ya?ml)$/i.test(path) ? VERSION_FIELD : /^\s*(schema|type Query)\b/m
    return !!size && size <= MAX_BYTES && signature.test(readFileSync(path, 'utf8'))
  }
  const getDepth = (path: string) => path.split('/').length
  return listProjectFiles('.')
    .filter((path) => /\.(json|ya?ml|graphqls?|gql)$/i.test(path) && isSpec(path))
    .sort((a, b) => getDepth(a) - getDepth(b) || compareStrings(a, b))
}

async function probeUrl(url: string): Promise<'spec' | 'protected' | 'other' | 'down'> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(PROBE_TIMEOUT_MS) })
    if (response.status === 401 || response.status === 403) return 'protected'
    const isHtml = response.headers.get('content-type')?.includes('html')
    return response.ok && !isHtml && VERSION_FIELD.test(await response.text()) ? 'spec' : 'other'
  } catch {
    return 'down'
  }
}

async function findServedSpec(url: URL): Promise<string> {
  const { href, origin, pathname } = url
  const bases = unique([origin + pathname.replace(/\/$/, ''), origin])
  if ((await probeUrl(href)) === 'spec') return href
  // NestJS serves the spec beside its docs page: `/docs` has `/docs-json`.
  const siblingUrls = bases.length > 1 ? [`${bases[0]}-json`] : []
  const urls = [
    ...siblingUrls,
    ...bases.flatMap((base) => COMMON_SPEC_PATHS.map((path) => base + path)),
  ]
  const results = await Promise.all(urls.map(probeUrl))
  const found = urls[results.indexOf('spec')]
  if (found) return found
  if (results.every((result) => result === 'down')) {
    throw createError(
      'no-spec',
      `${origin} is not responding.`,
      'Start the backend, or check its URL.',
    )
  }
  const fix = results.includes('protected')
    ? 'The server requires a login. Save the spec as a file for now; later, set `input` to its URL with `headers`.'
    : "Pass the spec's full URL, or save it as a file."
  throw createError('no-spec', `${origin} has no spec at any of the common paths.`, fix)
}

/**
 * Returns the path of an existing file unchanged. For a URL or a host such as `localhost:8000`,
 * returns the URL of the spec that is served there.
 */
export async function locateSpec(input: string): Promise<string> {
  if (existsSync(input)) return input
  const url = /^(localhost|[\w.-]+:\d+)(\/|$)/.test(input) ? `http://${input}` : input
  if (isHttpUrl(url) && URL.canParse(url)) return findServedSpec(new URL(url))
  throw createError(
    'no-spec',
    `The file ${input} does not exist.`,
    'Pass a path, or a URL that starts with http.',
  )
}
