// Prints the parts of descriptors, streams and pagers that convert values.
import type { Operation } from '../../model/api.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toJsonLiteral } from '../text.ts'
import { ANY_CODEC } from './codecs.ts'
import { CONVERT_RUNTIME, type Codecs } from './index.ts'

/** The properties of a descriptor that conversion adds or wraps, as code. */
export type DescriptorParts = Partial<Record<'encode' | 'send' | 'key' | 'share', string>>

export function convertDescriptor(
  operation: Operation,
  { send, key }: DescriptorParts,
  codecs: Codecs,
  imports: RuntimeImports,
): DescriptorParts {
  const input = codecs.getInputCodec(operation)
  const responses = codecs.getResponseCodecs(operation)
  const isCached = operation.kind === 'query'
  // With `int64`, a value that the spec does not describe may be a bigint too.
  const hasInput = operation.parameters.length > 0 || operation.body || operation.querystring
  const keyCodec = input ?? (codecs.isExact && isCached && hasInput ? ANY_CODEC : undefined)
  return {
    encode: input && imports.call(CONVERT_RUNTIME, 'encodeInput', input),
    send:
      responses || codecs.isExact
        ? imports.call(CONVERT_RUNTIME, 'decodeResponses', responses, send)
        : send,
    key: keyCodec ? imports.call(CONVERT_RUNTIME, 'keyWithCodec', keyCodec, key) : key,
    share: isCached && codecs.library ? imports.use(CONVERT_RUNTIME, 'shareData') : undefined,
  }
}

export function printItemDecoder(
  operation: Operation,
  codecs: Codecs,
  imports: RuntimeImports,
): string | undefined {
  const codec = codecs.getItemCodec(operation)
  return codec || codecs.isExact ? imports.call(CONVERT_RUNTIME, 'decodeItems', codec) : undefined
}

/** Lists the settings that a pager needs beside its config, which has the app's names. */
export function listPagerSettings(
  operation: Operation,
  codecs: Codecs,
  imports: RuntimeImports,
): [key: string, code: string][] {
  const codec = codecs.getPageParamCodec(operation)
  if (!codecs.getInputCodec(operation) && !codecs.getResponseCodecs(operation)) return []
  const { param, items } = operation.pagination ?? {}
  return [
    ['wire', toJsonLiteral({ ...(param && { param }), ...(items && { items }) })],
    ['convertParam', imports.call(CONVERT_RUNTIME, 'convertPageParam', codec)],
  ]
}
