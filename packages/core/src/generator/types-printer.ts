import type { Piece, Template } from '../emit/types/shape.ts'
import { PrintWorker } from './print-worker.ts'

/** A type, as the worker is given it and as it comes back. */
interface Hole {
  json: string
  text?: string | undefined
}

type Parts = (string | Hole)[]

const texts = new WeakMap<Parts, string>()

/** A section that has not changed keeps its parts, and so its text. */
function textOf(parts: Parts): string {
  const text =
    texts.get(parts) ?? parts.map((part) => (typeof part === 'string' ? part : part.text)).join('')
  texts.set(parts, text)
  return text
}

/** The worker starts on one batch while the next is still being made. */
const BATCH_LENGTH = 200_000

/** Collects the holes of one run, and has the new ones printed. */
class Holes {
  readonly all = new Map<string, Hole>()
  readonly #earlier: Map<string, Hole>
  readonly #printing: Promise<void>[] = []
  #batch: Hole[] = []
  #length = 0

  constructor(earlier: Map<string, Hole>) {
    this.#earlier = earlier
  }

  add(json: string): Hole {
    const known = this.all.get(json)
    if (known) return known
    const hole = this.#earlier.get(json) ?? { json }
    this.all.set(hole.json, hole)
    if (hole.text === undefined) {
      this.#batch.push(hole)
      this.#length += json.length
      if (this.#length > BATCH_LENGTH) this.#send()
    }
    return hole
  }

  keep(hole: Hole): void {
    this.all.set(hole.json, hole)
  }

  async printed(): Promise<void> {
    if (this.#batch.length > 0) this.#send()
    await Promise.all(this.#printing)
  }

  #send(): void {
    const batch = this.#batch
    this.#batch = []
    this.#length = 0
    const fill = (printed: string[]): void => {
      for (const [index, hole] of batch.entries()) hole.text = printed[index]
    }
    this.#printing.push(
      PrintWorker.get()
        .print(batch.map(({ json }) => json))
        .then(fill),
    )
  }
}

/**
 * Fills the holes of templates. It remembers the last run twice over: a section whose key is the
 * same is not made again, and a type that is the same is not printed again.
 */
export class TypesPrinter {
  #sections = new Map<string, Parts>()
  #holes = new Map<string, Hole>()

  /** Lets the worker load TypeScript while the spec is still being read. */
  warmUp(): void {
    PrintWorker.get()
  }

  async fill(templates: Template[]): Promise<string[]> {
    const sections = new Map<string, Parts>()
    const holes = new Holes(this.#holes)
    const partOf = (piece: Piece): string | Hole => {
      if (typeof piece === 'string') return piece
      return piece.type === 'verbatim' ? piece.text : holes.add(JSON.stringify(piece))
    }
    const partsOf = (item: Template[number]): Parts => {
      if (typeof item === 'string' || item.type !== 'section') return [partOf(item)]
      const known = this.#sections.get(item.key)
      for (const part of known ?? []) if (typeof part !== 'string') holes.keep(part)
      const parts = known ?? item.make().map(partOf)
      sections.set(item.key, parts)
      return parts
    }
    const files = templates.map((template) => template.map(partsOf))
    await holes.printed()

    this.#sections = sections
    this.#holes = holes.all
    return files.map((items) => items.map(textOf).join(''))
  }
}
