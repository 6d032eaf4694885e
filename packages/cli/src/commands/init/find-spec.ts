import { existsSync, readFileSync, statSync } from 'node:fs'
import {
  compareText,
  createError,
  isHttpUrl,
  MAX_BYTES,
  unique,
} from '@openapi-hooks/core/internal'
import { filesIn } from '../../project/files.ts'

const VERSION_FIELD =
  /(^\ufeff?["']?|[{,]\s*")(openapi|swagger)["']?\s*:\s*["']?[23]\.\d+(\.\d+)?["']?\s*([,}#]|$)/m

/** Where backends serve their spec unless they are told otherwise. */
const USUAL_PATHS = [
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

const PROBE_MS = 8000

/** The project's specs, the nearest to its root first. */
export function specsOnDisk(): string[] {
  const isSpec = (path: string) => {
    const size = statSync(path, { throwIfNoEntry: false })?.size
    const mark = /\.(json|ya?ml)$/i.test(path) ? VERSION_FIELD : /^\s*(schema|type Query)\b/m
    return !!size && size <= MAX_BYTES && mark.test(readFileSync(path, 'utf8'))
  }
  const depth = (path: string) => path.split('/').length
  return filesIn('.')
    .filter((path) => /\.(json|ya?ml|graphqls?|gql)$/i.test(path) && isSpec(path))
    .sort((a, b) => depth(a) - depth(b) || compareText(a, b))
}

async function probe(url: string): Promise<'spec' | 'protected' | 'other' | 'down'> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(PROBE_MS) })
    if (response.status === 401 || response.status === 403) return 'protected'
    const isPage = response.headers.get('content-type')?.includes('html')
    return response.ok && !isPage && VERSION_FIELD.test(await response.text()) ? 'spec' : 'other'
  } catch {
    return 'down'
  }
}

async function specServedAt(address: URL): Promise<string> {
  const { href, origin, pathname } = address
  const bases = unique([origin + pathname.replace(/\/$/, ''), origin])
  if ((await probe(href)) === 'spec') return href
  // NestJS serves it beside the page of its docs.
  const beside = bases.length > 1 ? [`${bases[0]}-json`] : []
  const urls = [...beside, ...bases.flatMap((base) => USUAL_PATHS.map((path) => base + path))]
  const answers = await Promise.all(urls.map(probe))
  const found = urls[answers.indexOf('spec')]
  if (found) return found
  if (answers.every((answer) => answer === 'down'))
    throw createError(
      'no-spec',
      `${origin} does not answer.`,
      'Start the backend, or check its address.',
    )
  const fix = answers.includes('protected')
    ? 'It asks for a login. Save the spec as a file, and later give `input` the URL with `headers`.'
    : "Give the spec's own URL, or save it as a file."
  throw createError('no-spec', `${origin} has no spec at the usual addresses.`, fix)
}

/** A file as it is given, or else the address of the spec that a URL or a backend has. */
export async function locateSpec(given: string): Promise<string> {
  if (existsSync(given)) return given
  const address = /^(localhost|[\w.-]+:\d+)(\/|$)/.test(given) ? `http://${given}` : given
  if (isHttpUrl(address) && URL.canParse(address)) return specServedAt(new URL(address))
  throw createError(
    'no-spec',
    `The file ${given} does not exist.`,
    'Give a path, or a URL that starts with http.',
  )
}
