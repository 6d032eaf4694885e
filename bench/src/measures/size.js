import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { sample, subjectsOf } from '../sample.js'
import { queriesIn, typicalQueryIn } from '../spec/operations.js'

async function weigh({ tool, folder, output }, queries) {
  const { outputFiles } = await build({
    stdin: {
      contents: tool.exportHooks(output, queries),
      loader: 'ts',
      resolveDir: join(folder, 'src'),
    },
    external: ['@tanstack/react-query', 'react'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'silent',
  })
  return gzipSync(outputFiles[0].contents).length
}

export function size({ spec, generations }) {
  const typical = typicalQueryIn(spec.document)
  const hundred = queriesIn(spec.document).slice(0, 100)
  const subjects = subjectsOf(generations, async (generation) => {
    await generation.ready()
    const [one, many] = [await weigh(generation, [typical]), await weigh(generation, hundred)]
    return { one, many, id: typical.id, count: hundred.length }
  })
  return sample('size', 1, subjects)
}
