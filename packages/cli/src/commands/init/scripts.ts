import { readFileSync } from 'node:fs'
import { getOwn, isObject } from '@openapi-hooks/core/internal'
import { applyEdits, modify, parse } from 'jsonc-parser'
import type { Step } from './step.ts'

const TYPE_CHECK = /(?<=^|[\s;&|"'])((vue-)?ts(c|go)|svelte-check|(sv|astro) check)(?=$|[\s;&|"'])/
const GENERATING_COMMAND =
  /\b(openapi-hooks generate|(vite|next|nuxt|astro|react-router|rsbuild) build|next typegen|nuxt prepare)\b/

/** Whether a script checks types before anything generates them, which fails on a fresh clone. */
export function checksTypesFirst(script: string): boolean {
  const index = script.search(TYPE_CHECK)
  return index >= 0 && !GENERATING_COMMAND.test(script.slice(0, index))
}

/** Plans prefixing `openapi-hooks generate` to each package.json script that checks types first. */
export function planScriptSteps(): Step[] {
  let text = readFileSync('package.json', 'utf8')
  const scripts = getOwn(parse(text), 'scripts')
  const affected = Object.entries(isObject(scripts) ? scripts : {}).filter(([, script]) =>
    checksTypesFirst(String(script)),
  )
  for (const [name, script] of affected) {
    text = applyEdits(
      text,
      modify(text, ['scripts', name], `openapi-hooks generate && ${script}`, {}),
    )
  }
  const summary = `generates before the type check in ${affected.map(([name]) => `"${name}"`).join(' and ')}`
  return affected.length > 0 ? [{ file: 'package.json', text, summary }] : []
}
