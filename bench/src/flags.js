import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { GITHUB_SPEC } from './packages.js'

const MEASURES = [
  'cold',
  'unchanged',
  'watch',
  'flat',
  'tsc',
  'size',
  'page',
  'tenfold',
  'invalidation',
  'mutation',
  'decoding',
]
const PEERS = ['hey-api', 'orval', 'kubb', 'openapi-typescript']

const USAGE = `Usage: pnpm bench [SPEC] [flags]

  SPEC            an OpenAPI or Swagger file, in JSON or YAML (default: GitHub's)
  --runs N        runs per median (default: 5)
  --edits N       edits over which memory must stay flat (default: 200)
  --peers A,B     of ${PEERS.join(', ')}; or none (default: all)
  --measures A,B  of ${MEASURES.join(', ')} (default: all)
  --only A,B      run these measures for this package only, and reuse the peers' last figures

cold also reports peak memory. The exit code is 1 if a target is missed or one of our runs fails.`

function parseCount(flag, text, minimum) {
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text)
  throw new Error(`--${flag} takes a whole number of ${minimum} or more, not "${text}".`)
}

function parseChoices(text, known) {
  const names = text?.split(',') ?? known
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(', ')}.`)
  return known.filter((name) => names.includes(name))
}

function parseFlags(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '5' },
      edits: { type: 'string', default: '200' },
      peers: { type: 'string' },
      measures: { type: 'string' },
      only: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) {
    console.log(USAGE)
    process.exit(0)
  }
  const skipsPeers = values.only !== undefined
  if (positionals.length > 1) throw new Error('Pass only one spec.')
  if (skipsPeers && (values.peers || values.measures)) {
    throw new Error('--only cannot be combined with --peers or --measures.')
  }
  return {
    specFile: resolve(positionals[0] ?? GITHUB_SPEC),
    runs: parseCount('runs', values.runs, 1),
    edits: parseCount('edits', values.edits, 4),
    peers: skipsPeers || values.peers === 'none' ? [] : parseChoices(values.peers, PEERS),
    measures: parseChoices(values.only ?? values.measures, MEASURES),
    skipsPeers,
  }
}

export function readFlags(args) {
  try {
    return parseFlags(args)
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`)
    process.exit(2)
  }
}
