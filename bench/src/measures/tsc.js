import { makeApp, writeFiles } from '../app.js'
import { installed } from '../packages.js'
import { complaintIn, runNode } from '../process.js'
import { sample, subjectsOf } from '../sample.js'
import { typicalQueryIn } from '../spec/operations.js'

const BY_HAND = {
  imports: "import { useQuery } from '@tanstack/react-query'",
  call: 'useQuery({ queryKey: [id], queryFn: () => fetch(id).then((reply) => reply.text()) })',
}

// `never` fits a parameter of any type. The last line fails to compile if the data is untyped.
const appOf = ({
  imports,
  call,
}) => `import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
${imports}

declare const id: never

function useData() {
  return ${call}.data
}

const Data = () => <pre>{JSON.stringify(useData())}</pre>

export const App = () => (
  <QueryClientProvider client={new QueryClient()}>
    <Data />
  </QueryClientProvider>
)

export const isTyped: 0 extends 1 & ReturnType<typeof useData> ? false : true = true
`

async function check(folder, hook) {
  writeFiles(folder, { 'src/App.tsx': appOf(hook) })
  const { ms, status, output } = await runNode([installed('typescript/lib/tsc.js')], folder)
  const errors = output.split('\n').filter((line) => /error TS\d+/.test(line))
  const inApp = errors.find((line) => !line.startsWith('src/generated/'))
  if (inApp || (status !== 0 && errors.length === 0)) {
    throw new Error(`the app does not compile: ${complaintIn(inApp ?? output)}`)
  }
  return {
    ms,
    note: errors[0] && `errors in its output (${errors.length}): ${complaintIn(errors[0])}`,
  }
}

export async function tsc({ runs, spec, generations }) {
  const query = typicalQueryIn(spec.document)
  const bare = makeApp('by-hand')
  const { baseline, ...tools } = await sample('tsc', runs, [
    { name: 'baseline', run: () => check(bare, BY_HAND) },
    ...subjectsOf(generations, async (generation) => {
      await generation.ready()
      return check(generation.folder, generation.tool.callHook(generation.output, query))
    }),
  ])
  if (baseline.error) throw new Error(baseline.error)
  for (const figures of Object.values(tools)) {
    if (figures.error) continue
    Object.assign(figures, { addedMs: figures.ms - baseline.ms, baselineMs: baseline.ms })
  }
  return tools
}
