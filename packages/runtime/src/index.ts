// The types that generated declarations refer to.
export type { OperationError } from './error.js'
export type { NoInput, Operation, Variant } from './operation.js'
export type { LinkedPage } from './paging-links.js'
export type { Stream } from './stream-call.js'
