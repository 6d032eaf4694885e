import { readFileSync } from 'node:fs'
import { getOwn, isObject } from '@openapi-hooks/core/internal'
import { applyEdits, modify, parse } from 'jsonc-parser'
import type { Step } from './step.ts'

const TYPE_CHECK = /(?<=^|[\s;&|"'])(vue-)?ts(c|go)(?=$|[\s;&|"'])/
const GENERATES =
  /\b(openapi-hooks generate|(vite|next|nuxt|rsbuild) build|next typegen|nuxt prepare)\b/

/** On a fresh clone there are no types until something has generated them. */
export function checksTypesFirst(script: string): boolean {
  const at = script.search(TYPE_CHECK)
  return at >= 0 && !GENERATES.test(script.slice(0, at))
}

export function scriptSteps(): Step[] {
  let text = readFileSync('package.json', 'utf8')
  const scripts = getOwn(parse(text), 'scripts')
  const needy = Object.entries(isObject(scripts) ? scripts : {}).filter(([, script]) =>
    checksTypesFirst(String(script)),
  )
  for (const [name, script] of needy)
    text = applyEdits(
      text,
      modify(text, ['scripts', name], `openapi-hooks generate && ${script}`, {}),
    )
  const done = `generates before the type check in ${needy.map(([name]) => `"${name}"`).join(' and ')}`
  return needy.length > 0 ? [{ file: 'package.json', text, done }] : []
}
