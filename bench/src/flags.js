import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { installed } from './packages.js'

const MEASURES = ['cold', 'unchanged', 'watch', 'flat', 'tsc', 'size', 'page', 'tenfold']
const PEERS = ['hey-api', 'orval', 'kubb', 'openapi-typescript']
const GITHUB_SPEC = installed('@octokit/openapi/generated/api.github.com.json')

const USAGE = `Usage: pnpm bench [SPEC] [flags]

  SPEC            an OpenAPI or Swagger file, in JSON or YAML (default: GitHub's)
  --runs N        runs behind each median (default: 5)
  --edits N       edits over which memory must stay flat (default: 200)
  --peers A,B     of ${PEERS.join(', ')}; or none (default: all)
  --measures A,B  of ${MEASURES.join(', ')} (default: all)
  --only A,B      these measures of ours alone, against the peers' last figures for the spec

cold also gives peak memory. The exit code is 1 when a target is missed or a measure of ours fails.`

function countOf(flag, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text)
  throw new Error(`--${flag} takes a whole number of ${least} or more, not "${text}".`)
}

function choiceOf(text, known) {
  const names = text?.split(',') ?? known
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(', ')}.`)
  return known.filter((name) => names.includes(name))
}

function parse(args) {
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
  const isAlone = values.only !== undefined
  if (positionals.length > 1) throw new Error('Give one spec.')
  if (isAlone && (values.peers || values.measures)) {
    throw new Error('--only takes the place of --peers and --measures.')
  }
  return {
    specFile: resolve(positionals[0] ?? GITHUB_SPEC),
    runs: countOf('runs', values.runs, 1),
    edits: countOf('edits', values.edits, 4),
    peers: isAlone || values.peers === 'none' ? [] : choiceOf(values.peers, PEERS),
    measures: choiceOf(values.only ?? values.measures, MEASURES),
    isAlone,
  }
}

export function readFlags(args) {
  try {
    return parse(args)
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`)
    process.exit(2)
  }
}
