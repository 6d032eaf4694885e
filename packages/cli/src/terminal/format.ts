import { stripVTControlCharacters, styleText } from 'node:util'

type Style = 'red' | 'yellow' | 'green' | 'bold' | 'dim'

/** Styles text for a terminal. Returns it unchanged for a pipe, or when `NO_COLOR` is set. */
export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const hasColor = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  return hasColor ? styleText(style, text, { validateStream: false }) : text
}

const measureWidth = (cell: string): number => [...stripVTControlCharacters(cell)].length

/** Formats rows as a table, padding each cell to the width of its column. */
export function formatColumns(rows: string[][]): string {
  const widths: number[] = []
  for (const row of rows) {
    for (const [index, cell] of row.entries()) {
      widths[index] = Math.max(widths[index] ?? 0, measureWidth(cell))
    }
  }
  const padCell = (cell: string, index: number) =>
    cell + ' '.repeat((widths[index] ?? 0) - measureWidth(cell))
  return rows.map((row) => row.map(padCell).join('  ').trimEnd()).join('\n')
}

export const printJson = (value: unknown): void => console.log(JSON.stringify(value, null, 2))
