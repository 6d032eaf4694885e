// The generator's IR shares these types, so this file uses nothing from the DOM.
import type { JsonType } from '../http/json-types.js'

/** A field of a server-sent event, other than its data. */
export type EventField = 'event' | 'id' | 'retry'

/** How the values in a server-sent event differ from its text. */
export interface EventFormat {
  /** The names of the events whose data is not JSON, or `true` for all events. */
  text: true | string[]
  /** If set, only the events with these names have JSON data. */
  json?: string[]
  /** If set, data is parsed only if it is JSON of one of these types, and is a string otherwise. */
  jsonTypes?: JsonType[]
  /**
   * The fields that are declared with other types than usual, which is a string for `event` and
   * `id`, and a number for `retry`.
   */
  fieldTypes?: Partial<Record<EventField, JsonType[]>>
  /** The fields that every item has. An event that omits one gets its value from earlier events. */
  required?: EventField[]
}

/** How a streamed response is split into items. */
export type Framing =
  | {
      /** Each item is a JSON value: one per line, or one per record of a JSON text sequence. */
      kind: 'lines' | 'sequence'
    }
  | {
      /** Each item is the `data` of a server-sent event. */
      kind: 'eventData'
      /** Whether the data is parsed as JSON or kept as a string. */
      data: 'json' | 'text'
      /** If set, data is parsed only if it is JSON of one of these types, and is a string otherwise. */
      jsonTypes?: JsonType[]
    }
  | ({
      /** Each item is a whole server-sent event. */
      kind: 'events'
    } & EventFormat)
