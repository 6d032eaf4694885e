import type { Logger } from '@openapi-hooks/core/internal'
import { paint } from './format.ts'
import { hideProgress } from './progress.ts'

function write(stream: NodeJS.WriteStream, message: string): void {
  hideProgress()
  stream.write(`${message}\n`)
}

const { stdout, stderr } = process

export const logger: Logger = {
  info: (message) => write(stdout, message),
  warn: (message) => write(stderr, `${paint('yellow', 'warning', stderr)} ${message}`),
  error: (message) => write(stderr, `${paint('red', 'error', stderr)} ${message}`),
}

/** Resolves when all that was logged has left the process, which a pipe may hold up. */
export async function flushed(): Promise<void> {
  for (const stream of [stdout, stderr]) await new Promise((resolve) => stream.write('', resolve))
}
