import type { Logger } from '@openapi-hooks/core/internal'
import { paint } from './format.ts'
import { hideProgress } from './progress.ts'

function writeLine(stream: NodeJS.WriteStream, message: string): void {
  hideProgress()
  stream.write(`${message}\n`)
}

const { stdout, stderr } = process

export const logger: Logger = {
  info: (message) => writeLine(stdout, message),
  warn: (message) => writeLine(stderr, `${paint('yellow', 'warning', stderr)} ${message}`),
  error: (message) => writeLine(stderr, `${paint('red', 'error', stderr)} ${message}`),
}

/** Resolves when all output has been written. Writes to a pipe can be asynchronous. */
export async function flushOutput(): Promise<void> {
  for (const stream of [stdout, stderr]) await new Promise((resolve) => stream.write('', resolve))
}
