import type { BodyEncoder, Reader } from '../http/descriptor.js'
import { getContentType } from '../http/response.js'
import { listPresentEntries } from '../utils/values.js'

/** Parses a response body into a stream of items. */
export type ItemReader = (response: Response) => AsyncIterable<unknown>

interface ServerSentEvent {
  event?: string
  data: unknown
  id?: string
  retry?: number
}

/** Yields the strings between separators, regardless of where the network chunks end. */
async function* splitBody(response: Response, separator: RegExp): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader()
  if (!reader) return
  let rest = ''
  let endedWithCarriageReturn = false
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      // The CR and LF of one line break may arrive in different chunks.
      const text: string = endedWithCarriageReturn ? chunk.value.replace(/^\n/, '') : chunk.value
      endedWithCarriageReturn = text.endsWith('\r')
      const pieces = text.split(separator)
      pieces[0] = rest + pieces[0]
      rest = pieces.pop() as string
      yield* pieces
    }
    if (rest) yield rest
  } finally {
    // Close the connection if the consumer stops early. An error in the body was already thrown.
    reader.cancel().catch(() => {})
  }
}

const LINE_END = /\r\n?|\n/

const createJsonReader = (separator: RegExp): ItemReader =>
  async function* (response) {
    for await (const piece of splitBody(response, separator)) {
      if (piece.trim()) yield JSON.parse(piece)
    }
  }

/** Reads NDJSON and JSON Lines. */
export const jsonLines: ItemReader = (response) => createJsonReader(LINE_END)(response)

/** Reads a JSON sequence (RFC 7464), in which a record separator starts each value. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the format's own separator
export const jsonSequence: ItemReader = (response) => createJsonReader(/\x1e/)(response)

/** https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation */
async function* parseEvents(response: Response): AsyncGenerator<ServerSentEvent> {
  // The parser skips unknown lines, so a JSON or HTML response would look like an empty stream.
  if (/json|html/i.test(getContentType(response))) {
    throw new SyntaxError(`the response is ${getContentType(response)}, not an event stream`)
  }
  let fields: Omit<ServerSentEvent, 'data'> = {}
  let data: string[] = []
  for await (const line of splitBody(response, LINE_END)) {
    const [, name, value = ''] = /^([^:]*)(?:: ?(.*))?$/s.exec(line) as RegExpExecArray
    if (name === 'data') data.push(value)
    else if (name === 'event' || name === 'id') fields[name] = value
    else if (name === 'retry' && /^\d+$/.test(value)) fields.retry = Number(value)
    else if (!line) {
      if (data.length > 0) yield { ...fields, data: data.join('\n') }
      fields = {}
      data = []
    }
  }
}

const hasTextData = ({ event }: ServerSentEvent, textEvents: true | string[]): boolean =>
  textEvents === true || textEvents.includes(event || 'message')

/**
 * Reads complete events, with their `event`, `id` and `retry` fields. `textEvents` names the events
 * whose data is not JSON, or is true for all events.
 */
export const serverEvents = (textEvents: true | string[]): ItemReader =>
  async function* (response) {
    for await (const event of parseEvents(response)) {
      if (hasTextData(event, textEvents)) yield event
      else if (event.data === '[DONE]') return
      else if (event.data) yield { ...event, data: JSON.parse(event.data as string) }
    }
  }

/** Reads only each event's data. `[DONE]`, which many APIs send last, ends a JSON stream. */
export const serverEventData = (format: 'json' | 'text'): ItemReader =>
  async function* (response) {
    for await (const { data } of parseEvents(response)) {
      if (format === 'text') yield data
      else if (data === '[DONE]') return
      else if (data) yield JSON.parse(data as string)
    }
  }

const formatEvent = (event: ServerSentEvent, textEvents: true | string[]): string => {
  const data = hasTextData(event, textEvents) ? event.data : JSON.stringify(event.data)
  const lines = listPresentEntries({ ...event, data }).flatMap(([name, value]) =>
    `${value}`.split(LINE_END).map((line) => `${name}: ${line}\n`),
  )
  return `${lines.join('')}\n`
}

/** Serializes a request body as Server-Sent Events. Each item is an event, or only its data. */
export const eventsBody =
  (textEvents: true | string[], itemsAreEvents: boolean): BodyEncoder =>
  (items) => [
    (items as unknown[])
      .map((item) =>
        formatEvent(itemsAreEvents ? (item as ServerSentEvent) : { data: item }, textEvents),
      )
      .join(''),
    'text/event-stream',
  ]

/** Turns an item reader into a reader that waits for the end and returns all items in an array. */
export const collect =
  (readItems: ItemReader): Reader =>
  async (response) => {
    const items = []
    for await (const item of readItems(response)) items.push(item)
    return items
  }
