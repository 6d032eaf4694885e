import { TARGETS } from './targets.js'

const listPeers = (figures = {}) => Object.entries(figures).filter(([name]) => name !== 'ours')

function compare(row, own, results) {
  const { measure, key } = row.peers ?? row
  const peers = listPeers(results[measure])
  const rivals = peers.filter(([name, { error }]) => !error && name === (row.rival ?? name))
  const best = rivals.length > 0 ? Math.min(...rivals.map(([, each]) => each[key])) : undefined
  const cells = peers.map(([name, each]) => [name, each.error ? 'failed' : row.unit(each[key])])
  const verdict = own.error
    ? {}
    : { figure: row.unit(own[row.key]), ...row.judge(own[row.key], best, own) }
  return { ...verdict, cells: Object.fromEntries(cells) }
}

function evaluate(row, results) {
  const own = results[row.measure].ours
  const title = typeof row.title === 'string' ? row.title : row.title(own)
  const verdict = row.judge ? compare(row, own, results) : !own.error && row.judgeAlone(own)
  return {
    title,
    target: row.target,
    ...verdict,
    ...(own.error && { figure: 'failed', holds: false }),
  }
}

function formatTable([head, ...body]) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...body].map((cells) => cells[column].length)),
  )
  const formatRow = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(formatRow).join('\n')
}

function listNotes(results, runs) {
  return Object.entries(results).flatMap(([measure, tools]) =>
    Object.entries(tools).flatMap(([name, figures]) => {
      const isCutShort = !figures.savedAt && measure !== 'size' && figures.runs < runs
      const notes = [
        figures.error,
        figures.note,
        isCutShort && 'ran once, because it is far behind the best peer',
        figures.savedAt && `measured at ${figures.savedAt}`,
      ]
      return notes.filter(Boolean).map((note) => `- ${measure}, ${name}: ${note}`)
    }),
  )
}

function formatVerdict(holds) {
  if (holds === undefined) return 'not judged'
  return holds ? 'yes' : 'NO'
}

/** Prints the table of targets, and returns true if no target is missed. */
export function printReport(results, { measures, runs }) {
  const rows = TARGETS.filter(({ measure }) => measures.includes(measure)).map((row) =>
    evaluate(row, results),
  )
  const peers = [...new Set(rows.flatMap(({ cells = {} }) => Object.keys(cells)))]
  const table = formatTable([
    ['measure', 'ours', ...peers, 'ratio', 'target', 'holds'],
    ...rows.map(({ title, figure, cells, ratio = '', target, holds }) => [
      title,
      figure,
      ...peers.map((name) => cells?.[name] ?? ''),
      ratio,
      target,
      formatVerdict(holds),
    ]),
  ])
  console.log(['', table, '', ...listNotes(results, runs)].join('\n'))
  return rows.every(({ holds }) => holds !== false)
}
