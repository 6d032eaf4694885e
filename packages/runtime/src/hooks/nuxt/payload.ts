// Nuxt's payload goes from the server to the browser, so it must be plain data without secrets.
import { createError } from 'nuxt/app'
import { ApiError, type ApiErrorKind, BRAND } from '../../http/error.js'
import { getValueAtPath } from '../../utils/values.js'
import type { PlainResult } from '../shared/plain-result.js'

type PlainHeaders = PlainResult<unknown>['headers']

interface PlainError extends Pick<ApiError, 'operation' | 'message' | 'status' | 'body'> {
  kind: ApiErrorKind
  headers: PlainHeaders
}

/** Removes `set-cookie`, which a script could not read if the browser called the API itself. */
export const omitCookies = ({ 'set-cookie': _, ...headers }: PlainHeaders): PlainHeaders => headers

/** Moves an `ApiError` into the `data` of a Nuxt error, the only custom property Nuxt keeps. */
export function toPayloadError(error: unknown): unknown {
  if (!(error instanceof ApiError)) return error
  const { kind, operation, message, status, body, headers } = error
  const apiError: PlainError = {
    kind,
    operation,
    message,
    status,
    body: body instanceof Blob ? undefined : body,
    headers: omitCookies(Object.fromEntries(headers ?? [])),
  }
  // In production, Nuxt 4 hides any error that does not come from `createError`.
  return createError({ message, statusCode: status >= 400 ? status : 500, data: { apiError } })
}

/** Restores the `ApiError` that `toPayloadError` packed. Other errors are returned unchanged. */
export function fromPayloadError(error: unknown, api: string): unknown {
  const data = (error as { data?: unknown } | null | undefined)?.data
  const plain = getValueAtPath(data, ['apiError']) as PlainError | undefined
  if (!plain) return error ?? null
  const { kind, operation, message, status, body, headers } = plain
  const details = { status, body, headers: new Headers(headers as HeadersInit), [BRAND]: api }
  return Object.assign(new ApiError(kind, operation, '', details), { message })
}
