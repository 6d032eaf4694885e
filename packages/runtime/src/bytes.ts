import { hasMembers } from './values.js'

export const isBytes = (value: unknown): value is BlobPart =>
  value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value)

export const holdsBytes = (value: unknown): boolean =>
  isBytes(value) || (hasMembers(value) && Object.values(value).some(holdsBytes))
