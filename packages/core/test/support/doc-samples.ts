import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { compile } from './compile.ts'
import { writeFiles } from './folders.ts'
import type { generateIn } from './generate.ts'

type Project = Pick<Awaited<ReturnType<typeof generateIn>>, 'root' | 'load'>

/** The TypeScript samples of some pages of the docs, as modules of a generated project. */
export function readSamples(pages: string[], { root, load }: Project) {
  const samples = pages
    .map((page) => readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), 'utf8'))
    .flatMap((text) => [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code = '']) => code))

  /** Runs them in turn, and gives all their exports. */
  async function run() {
    const modules = []
    for (const [index, sample] of samples.entries()) {
      const { code } = await transform(sample, { loader: 'ts' })
      const local = code.replace(
        /virtual:api(?:\/(\w+))?/g,
        (_, name = 'index') => `./generated/api/${name}.js`,
      )
      writeFiles(root, { [`sample${index}.mjs`]: local })
      modules.push(await load(`../../sample${index}.mjs`))
    }
    return Object.assign({}, ...modules)
  }

  const sources = Object.fromEntries(samples.map((code, index) => [`sample${index}.ts`, code]))
  return { run, compile: () => compile(root, sources) }
}
