import { init, parse } from 'es-module-lexer'

await init()

function importsOf(code) {
  const [imports] = parse(code)
  return imports
    .filter(({ type }) => type !== 'dynamic')
    .flatMap(({ specifier }) => specifier ?? [])
}

function scriptsOf(html) {
  const scripts = [...html.matchAll(/<script\b([^>]*)>(.*?)<\/script>/gs)]
  return scripts.flatMap(
    ([, attributes, code]) => /src="(.+?)"/.exec(attributes)?.[1] ?? importsOf(code),
  )
}

/** Fetches a page and its whole module graph, as a browser would. Gives the addresses. */
export async function loadPage(origin) {
  const seen = new Set()

  async function load(url, accept, linksOf) {
    if (url.origin !== origin || seen.has(url.href)) return
    seen.add(url.href)
    const response = await fetch(url, { headers: { accept } })
    if (!response.ok) throw new Error(`Vite answered ${url.pathname} with ${response.status}`)
    const links = linksOf(await response.text())
    await Promise.all(links.map((link) => load(new URL(link, url), '*/*', importsOf)))
  }

  await load(new URL(origin), 'text/html', scriptsOf)
  return [...seen]
}
