import type { BodyEncoder, Reader } from '../http/descriptor.js'
import { getContentType } from '../http/response.js'
import { presentEntries } from '../utils/values.js'

export type ItemReader = (response: Response) => AsyncIterable<unknown>

interface ServerSentEvent {
  event?: string
  data: unknown
  id?: string
  retry?: number
}

/** Splits the body at `separator`, wherever the chunks happen to end. */
async function* splitBody(response: Response, separator: RegExp): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader()
  if (!reader) return
  let rest = ''
  let endedWithCarriageReturn = false
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      // The two halves of a CRLF may arrive apart.
      const text: string = endedWithCarriageReturn ? chunk.value.replace(/^\n/, '') : chunk.value
      endedWithCarriageReturn = text.endsWith('\r')
      const pieces = text.split(separator)
      pieces[0] = rest + pieces[0]
      rest = pieces.pop() as string
      yield* pieces
    }
    if (rest) yield rest
  } finally {
    // Closes the connection when the consumer stops early. A failed body has thrown already.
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

/** NDJSON and JSON Lines. */
export const jsonLines: ItemReader = (response) => createJsonReader(LINE_END)(response)

/** RFC 7464, where a record separator starts each text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the format's own separator
export const jsonSequence: ItemReader = (response) => createJsonReader(/\x1e/)(response)

/** https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation */
async function* parseEvents(response: Response): AsyncGenerator<ServerSentEvent> {
  // The parser skips what it does not know, so such a reply would pass for an empty stream.
  if (/json|html/i.test(getContentType(response))) {
    throw new SyntaxError(`the reply is ${getContentType(response)}, not an event stream`)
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

const hasTextData = ({ event }: ServerSentEvent, text: true | string[]): boolean =>
  text === true || text.includes(event || 'message')

/** Whole events. `text` names those whose data is not JSON, or is true for all of them. */
export const serverEvents = (text: true | string[]): ItemReader =>
  async function* (response) {
    for await (const event of parseEvents(response)) {
      if (hasTextData(event, text)) yield event
      else if (event.data === '[DONE]') return
      else if (event.data) yield { ...event, data: JSON.parse(event.data as string) }
    }
  }

/** Each event's data alone. Many APIs end a JSON stream with `[DONE]`, which is no item. */
export const serverEventData = (format: 'json' | 'text'): ItemReader =>
  async function* (response) {
    for await (const { data } of parseEvents(response)) {
      if (format === 'text') yield data
      else if (data === '[DONE]') return
      else if (data) yield JSON.parse(data as string)
    }
  }

const formatEvent = (event: ServerSentEvent, text: true | string[]): string => {
  const data = hasTextData(event, text) ? event.data : JSON.stringify(event.data)
  const lines = presentEntries({ ...event, data }).flatMap(([name, value]) =>
    `${value}`.split(LINE_END).map((line) => `${name}: ${line}\n`),
  )
  return `${lines.join('')}\n`
}

/** A request body of events. Its items are whole events, or else each one's data alone. */
export const eventsBody =
  (text: true | string[], itemsAreEvents: boolean): BodyEncoder =>
  (items) => [
    (items as unknown[])
      .map((item) => formatEvent(itemsAreEvents ? (item as ServerSentEvent) : { data: item }, text))
      .join(''),
    'text/event-stream',
  ]

export const collect =
  (readItems: ItemReader): Reader =>
  async (response) => {
    const items = []
    for await (const item of readItems(response)) items.push(item)
    return items
  }
