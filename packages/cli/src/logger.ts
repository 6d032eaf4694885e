import { styleText } from 'node:util'
import type { Logger } from '@openapi-hooks/core/generator/reporter'

const hasColor = (): boolean => process.stderr.isTTY && !process.env.NO_COLOR

const label = (color: 'red' | 'yellow', text: string): string =>
  hasColor() ? styleText(color, text) : text

export const logger: Logger = {
  info: (message) => console.log(message),
  warn: (message) => console.error(`${label('yellow', 'warning')} ${message}`),
  error: (message) => console.error(`${label('red', 'error')} ${message}`),
}

/** Resolves when all that was logged has left the process, which a pipe may hold up. */
export async function flushed(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write('', resolve))
  }
}
