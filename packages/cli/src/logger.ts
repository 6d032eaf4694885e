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
