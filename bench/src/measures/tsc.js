import { createApp, writeFiles } from '../app.js'
import { getInstalledPath } from '../packages.js'
import { findErrorLine, runNode } from '../process.js'
import { createSubjects, sample } from '../sample.js'
import { findTypicalQuery } from '../spec/operations.js'

const BY_HAND = {
  imports: "import { useQuery } from '@tanstack/react-query'",
  call: 'useQuery({ queryKey: [id], queryFn: () => fetch(id).then((response) => response.text()) })',
}

// `never` fits a parameter of any type. The last line fails to compile if the data is untyped.
const createAppSource = ({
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
  writeFiles(folder, { 'src/App.tsx': createAppSource(hook) })
  const { ms, status, output } = await runNode([getInstalledPath('typescript/lib/tsc.js')], folder)
  const errors = output.split('\n').filter((line) => /error TS\d+/.test(line))
  const inApp = errors.find((line) => !line.startsWith('src/generated/'))
  if (inApp || (status !== 0 && errors.length === 0)) {
    throw new Error(`the app does not compile: ${findErrorLine(inApp ?? output)}`)
  }
  return {
    ms,
    note: errors[0] && `errors in its output (${errors.length}): ${findErrorLine(errors[0])}`,
  }
}

export async function measureTsc({ runs, spec, generations }) {
  const query = findTypicalQuery(spec.document)
  const bare = createApp('by-hand')
  const { baseline, ...tools } = await sample('tsc', runs, [
    { name: 'baseline', run: () => check(bare, BY_HAND) },
    ...createSubjects(generations, async (generation) => {
      await generation.ensureOutput()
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
