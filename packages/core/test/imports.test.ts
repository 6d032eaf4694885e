import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const SOURCE = new URL('../src/', import.meta.url)
const STAGES = ['load', 'ir', 'emit', 'output', 'generator']

const imports = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => path.replaceAll('\\', '/'))
  .flatMap((path) => {
    const text = readFileSync(new URL(path, SOURCE), 'utf8')
    const found = [...text.matchAll(/^(?:import|export) (type )?[^'=(]*from '([^']+)'$/gm)]
    return found.map(([, isType, specifier = '']) => ({ path, isType, specifier }))
  })

const stageOf = (path: string) => STAGES.indexOf(path.split('/')[0] ?? '')

test('a stage imports only earlier stages', () => {
  const inner = imports.filter(
    ({ path, specifier }) => stageOf(path) >= 0 && specifier.startsWith('.'),
  )
  const upward = inner.filter(({ path, specifier }) => {
    const target = new URL(specifier, new URL(path, SOURCE)).href.slice(SOURCE.href.length)
    return stageOf(target) > stageOf(path)
  })
  expect(inner.length).toBeGreaterThan(100)
  expect(upward).toEqual([])
})

test('core imports no bundler', () => {
  const isBundler = /^(unplugin|vite|webpack|rollup|rolldown|esbuild|next|nuxt|@rs(pack|build))\b/
  expect(imports.filter(({ isType, specifier }) => !isType && isBundler.test(specifier))).toEqual(
    [],
  )
})
