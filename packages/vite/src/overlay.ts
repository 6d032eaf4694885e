import { formatCodeFrame, GenerationError, PLUGIN_NAME } from '@openapi-hooks/core/internal'
import type { ErrorPayload } from 'vite'

export function toOverlayPayload(error: Error): ErrorPayload {
  const diagnostics = error instanceof GenerationError ? error.diagnostics : []
  const [first] = diagnostics
  if (!first?.place || diagnostics.length > 1) {
    const stack = first ? '' : (error.stack ?? '')
    return {
      type: 'error',
      err: { plugin: PLUGIN_NAME, message: error.message, stack, loc: first?.place },
    }
  }
  const { message, fix = '', place } = first
  const err = {
    message: `${message}\n${fix}`,
    stack: '',
    id: place.file,
    loc: place,
    frame: formatCodeFrame(place),
  }
  return { type: 'error', err: { plugin: PLUGIN_NAME, ...err } }
}
