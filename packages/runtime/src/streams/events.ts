// Parses and writes server-sent events.

import { type JsonType, parseJsonOfType } from '../http/json-types.js'
import { getContentType } from '../http/response.js'
import { parseJson, stringifyJson } from '../utils/json.js'
import { listPresentEntries, type Values } from '../utils/values.js'
import type { EventField, EventFormat } from './format.js'
import { LINE_END, type StreamBody, splitBody } from './split.js'

/** What an event stream has said about itself. It outlives a connection, so that one can resume. */
export interface EventSourceState {
  /** The last id that came in a complete event. */
  id?: string
  /** The milliseconds to wait before reconnecting. */
  retry?: string
  /** Set once `[DONE]` has ended the stream. */
  isDone?: boolean
}

/** Checks for a line that is neither a comment nor a field, nor a field that was cut short. */
const isOtherText = (line: string): boolean =>
  !['data', 'event', 'id', 'retry'].some((name) => name.startsWith(line.replace(/:.*/s, '').trim()))

type RawEvent = Partial<Record<EventField, string>> & { data: string }

/** https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation */
async function* parseEvents(
  response: StreamBody,
  source: EventSourceState,
): AsyncGenerator<RawEvent> {
  // The parser skips unknown lines, so a JSON or HTML response would look like an empty stream.
  if (/json|html/i.test(getContentType(response))) {
    throw new SyntaxError(`the response is ${getContentType(response)}, not an event stream`)
  }
  let fields: Omit<RawEvent, 'data'> = {}
  let data: string[] = []
  let hasEvent = false
  let hasOtherText = false
  for await (const line of splitBody(response, LINE_END, isOtherText)) {
    const [, name, value = ''] = /^([^:]*)(?:: ?(.*))?$/s.exec(line) as RegExpExecArray
    if (name === 'data') {
      data.push(value)
    } else if (name === 'event' || (name === 'id' && !value.includes('\0'))) {
      fields[name] = value
    } else if (name === 'retry' && /^\d+$/.test(value)) {
      fields.retry = value
      source.retry = value
    } else if (!line) {
      source.id = fields.id ?? source.id
      hasEvent ||= data.length > 0
      if (data.length > 0) yield { ...fields, data: data.join('\n') }
      fields = {}
      data = []
    } else {
      hasOtherText ||= isOtherText(line)
    }
  }
  if (hasOtherText && !hasEvent) {
    throw new SyntaxError('the response is not an event stream: it has text, but no `data:` line')
  }
}

/** Returns the format of a stream in which every event has the same kind of data. */
export const toEventFormat = (data: 'json' | 'text', jsonTypes?: JsonType[]): EventFormat => ({
  text: data === 'text' || [],
  jsonTypes,
})

function hasJsonData(event: unknown, { text, json }: EventFormat): boolean {
  const name = `${event ?? ''}` || 'message'
  return json ? json.includes(name) : text !== true && !text.includes(name)
}

function parseField(name: EventField, text: string, { fieldTypes }: EventFormat): unknown {
  const types = fieldTypes?.[name] ?? [name === 'retry' ? 'number' : 'string']
  if (types.includes('string')) return text
  // An empty id means that there is none, and JSON has no leading zeros.
  return text ? parseJsonOfType(text.replace(/^0+(?=\d+$)/, ''), types) : undefined
}

/** Gives the fields of an event, other than its data, the types that they are declared with. */
function parseFields(event: RawEvent, source: EventSourceState, format: EventFormat): Values {
  const implied = { event: 'message', id: source.id ?? '', retry: source.retry }
  const fields: Values = {}
  for (const name of ['event', 'id', 'retry'] as const) {
    const text = format.required?.includes(name) ? event[name] || implied[name] : event[name]
    const value = text === undefined ? text : parseField(name, text, format)
    if (value !== undefined) fields[name] = value
  }
  return fields
}

/** NestJS reports a failure as an `error` event with plain text, whatever its other events hold. */
const isErrorMessage = ({ event, data }: RawEvent, { jsonTypes }: EventFormat): boolean =>
  event === 'error' && !jsonTypes?.includes('string') && /^\s*\p{L}/u.test(data)

/** Yields each event with its values parsed. `[DONE]`, which many APIs send last, ends JSON data. */
export async function* readEvents(
  response: StreamBody,
  format: EventFormat,
  source: EventSourceState = {},
): AsyncGenerator<Values> {
  const { jsonTypes } = format
  for await (const event of parseEvents(response, source)) {
    const { data } = event
    const fields = parseFields(event, source, format)
    const isJson = hasJsonData(event.event, format)
    if (isJson && data === '[DONE]') {
      source.isDone = true
      return
    }
    if (isJson && isErrorMessage(event, format)) {
      throw new SyntaxError(`the server sent an error: ${data}`)
    }
    if (!isJson) yield { ...fields, data }
    else if (jsonTypes) yield { ...fields, data: parseJsonOfType(data, jsonTypes) }
    else if (data) yield { ...fields, data: parseJson(data) }
  }
}

/** Writes an event so that `readEvents` returns it. */
export function formatEvent(event: Values, format: EventFormat): string {
  const isQuoted =
    hasJsonData(event.event, format) && (format.jsonTypes?.includes('string') ?? true)
  const isBare = !isQuoted && (typeof event.data === 'string' || event.data == null)
  const data = isBare ? event.data : stringifyJson(event.data)
  const lines = listPresentEntries({ ...event, data }).flatMap(([name, value]) =>
    `${value}`.split(LINE_END).map((line) => `${name}: ${line}\n`),
  )
  return `${lines.join('')}\n`
}
