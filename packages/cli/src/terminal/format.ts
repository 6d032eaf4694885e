import { stripVTControlCharacters, styleText } from 'node:util'

type Style = 'red' | 'yellow' | 'green' | 'bold' | 'dim'

/** Pipes get plain text, and so does anyone who sets `NO_COLOR`. */
export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const hasColor = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  return hasColor ? styleText(style, text, { validateStream: false }) : text
}

const widthOf = (cell: string): number => [...stripVTControlCharacters(cell)].length

/** Lines up the cells of each column. */
export function columns(rows: string[][]): string {
  const widths: number[] = []
  for (const row of rows)
    for (const [index, cell] of row.entries())
      widths[index] = Math.max(widths[index] ?? 0, widthOf(cell))
  const padded = (cell: string, index: number) =>
    cell + ' '.repeat((widths[index] ?? 0) - widthOf(cell))
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n')
}

export const printJson = (value: unknown): void => console.log(JSON.stringify(value, null, 2))
