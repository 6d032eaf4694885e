import type { BodyEncoder, Reader } from '../http/descriptor.js'
import type { JsonType } from '../http/json-types.js'
import { parseJson } from '../utils/json.js'
import type { Values } from '../utils/values.js'
import { type EventSourceState, formatEvent, readEvents, toEventFormat } from './events.js'
import type { EventFormat } from './format.js'
import { LINE_END, type StreamBody, splitBody } from './split.js'

/** Parses a response body into a stream of items. An event stream also updates `source`. */
export type ItemReader = (response: StreamBody, source?: EventSourceState) => AsyncIterable<unknown>

const createJsonReader = (separator: RegExp): ItemReader =>
  async function* (response) {
    for await (const piece of splitBody(response, separator)) {
      if (piece.trim()) yield parseJson(piece)
    }
  }

/** Reads NDJSON and JSON Lines. */
export const jsonLines: ItemReader = (response) => createJsonReader(LINE_END)(response)

/** Reads a JSON sequence (RFC 7464), in which a record separator starts each value. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the format's own separator
export const jsonSequence: ItemReader = (response) => createJsonReader(/\x1e/)(response)

/** Reads complete events, with their `event`, `id` and `retry` fields. */
export const serverEvents =
  (format: EventFormat): ItemReader =>
  (response, source) =>
    readEvents(response, format, source)

/** Reads only each event's data. */
export const serverEventData = (data: 'json' | 'text', jsonTypes?: JsonType[]): ItemReader =>
  async function* (response, source) {
    const format = toEventFormat(data, jsonTypes)
    for await (const event of readEvents(response, format, source)) yield event.data
  }

/** Serializes a request body as Server-Sent Events. Each item is an event, or only its data. */
export const eventsBody =
  (text: EventFormat['text'], itemsAreEvents: boolean): BodyEncoder =>
  (items) => [
    (items as Values[])
      .map((item) => formatEvent(itemsAreEvents ? item : { data: item }, { text }))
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
