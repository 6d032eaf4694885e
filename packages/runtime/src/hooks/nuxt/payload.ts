// What a server hands to the browser has to be plain data, and has to be fit for the browser to see.
import { createError } from 'nuxt/app'
import { ApiError, type ApiErrorKind, BRAND } from '../../http/error.js'
import { valueAt } from '../../utils/values.js'
import type { PlainResult } from '../shared/plain-result.js'

type PlainHeaders = PlainResult<unknown>['headers']

interface PlainError extends Pick<ApiError, 'operation' | 'message' | 'status' | 'body'> {
  kind: ApiErrorKind
  headers: PlainHeaders
}

/** A script in the browser could not read a cookie from the API itself. */
export const withoutCookies = ({ 'set-cookie': _, ...headers }: PlainHeaders): PlainHeaders =>
  headers

/** Nuxt keeps an error's `data`, and no other member of ours. */
export function forPayload(error: unknown): unknown {
  if (!(error instanceof ApiError)) return error
  const { kind, operation, message, status, body, headers } = error
  const apiError: PlainError = {
    kind,
    operation,
    message,
    status,
    body: body instanceof Blob ? undefined : body,
    headers: withoutCookies(Object.fromEntries(headers ?? [])),
  }
  // In production, Nuxt 4 hides any error that was not made so.
  return createError({ message, statusCode: status >= 400 ? status : 500, data: { apiError } })
}

export function revived(error: unknown, api: string): unknown {
  const plain = valueAt((error as { data?: unknown } | null | undefined)?.data, ['apiError']) as
    | PlainError
    | undefined
  if (!plain) return error ?? null
  const { kind, operation, message, status, body, headers } = plain
  const details = { status, body, headers: new Headers(headers as HeadersInit), [BRAND]: api }
  return Object.assign(new ApiError(kind, operation, '', details), { message })
}
