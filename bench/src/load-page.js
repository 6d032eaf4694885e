import { init, parse } from 'es-module-lexer'

await init()

function listImports(code) {
  const [imports] = parse(code)
  return imports
    .filter(({ type }) => type !== 'dynamic')
    .flatMap(({ specifier }) => specifier ?? [])
}

function listScripts(html) {
  const scripts = [...html.matchAll(/<script\b([^>]*)>(.*?)<\/script>/gs)]
  return scripts.flatMap(
    ([, attributes, code]) => /src="(.+?)"/.exec(attributes)?.[1] ?? listImports(code),
  )
}

/** Fetches a page and its whole module graph, as a browser would. Returns the fetched URLs. */
export async function loadPage(origin) {
  const seen = new Set()

  async function load(url, accept, listLinks) {
    if (url.origin !== origin || seen.has(url.href)) return
    seen.add(url.href)
    const response = await fetch(url, { headers: { accept } })
    if (!response.ok) throw new Error(`Vite answered ${url.pathname} with ${response.status}`)
    const links = listLinks(await response.text())
    await Promise.all(links.map((link) => load(new URL(link, url), '*/*', listImports)))
  }

  await load(new URL(origin), 'text/html', listScripts)
  return [...seen]
}
