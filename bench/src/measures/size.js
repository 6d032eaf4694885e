import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { Generation } from '../generation.js'
import { GITHUB_SPEC } from '../packages.js'
import { createSubjects, sample } from '../sample.js'
import { findTypicalQuery, listQueries } from '../spec/operations.js'
import { ours } from '../tools/ours.js'

async function measureBundle({ tool, folder, output }, operations) {
  const { outputFiles } = await build({
    stdin: {
      contents: tool.exportHooks(output, operations),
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

export function measureSize({ spec, generations }) {
  const typical = findTypicalQuery(spec.document)
  const hundred = listQueries(spec.document).slice(0, 100)
  const subjects = createSubjects(generations, async (generation) => {
    await generation.ensureOutput()
    const [one, many] = [
      await measureBundle(generation, [typical]),
      await measureBundle(generation, hundred),
    ]
    return { one, many, id: typical.id, count: hundred.length }
  })
  return sample('size', 1, subjects)
}

/** This always uses GitHub's spec, because the targets are based on figures for that spec. */
export async function measureMutationSize() {
  const generation = new Generation(ours, GITHUB_SPEC, 'mutation')
  await generation.runCold()
  const measure = (name) => measureBundle(generation, [{ id: `issues/${name}` }])
  return { ours: { create: await measure('create'), update: await measure('update') } }
}
