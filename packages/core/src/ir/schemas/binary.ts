// Decides what `format: binary` means where it stands. It is a file as a part of a multipart body
// or as a whole body, and a string anywhere else, because JSON and URLs cannot hold bytes.
//
// A named schema takes the meaning of its uses. If it has both, its name keeps the files, and JSON
// refers to a second schema: `Upload` and `UploadJson`.
import type { RefSchema, Schema } from '../../model/schema.ts'
import { annotate, createUnion } from './build.ts'
import {
  collectReachable,
  collectReferencedIds,
  isBinary,
  listLeaves,
  mapChildren,
  type SchemaTable,
  someSchema,
} from './walk.ts'

/** Where a value stands in a message. Each can hold files in more ways than those before it. */
const POSITIONS = ['text', 'part', 'field', 'formItem', 'multipart', 'formData'] as const

/** A binary value is a file in every position except `text`. */
export type Position = (typeof POSITIONS)[number]

/** The position of an object's properties and of an array's items, unless that is `text`. */
const CHILD_POSITIONS: Partial<Record<Position, Partial<Record<Schema['kind'], Position>>>> = {
  formData: { object: 'field', array: 'formItem' },
  multipart: { object: 'field', array: 'part' },
  formItem: { object: 'field' },
  field: { array: 'part' },
}

const getChildPosition = (schema: Schema, position: Position): Position =>
  'members' in schema ? position : (CHILD_POSITIONS[position]?.[schema.kind] ?? 'text')

function listChildren(schema: Schema): Schema[] {
  const children: Schema[] = []
  mapChildren(schema, (child) => {
    children.push(child)
    return child
  })
  return children
}

const BINARY_STRING: Schema = { kind: 'string', format: 'binary' }

/** Returns the id of the shape that a named schema with files has inside JSON. */
export const toJsonId = (id: string): string => `json:${id}`

/** Returns the id that `toJsonId` was given, and any other id unchanged. */
export const stripJsonPrefix = (id: string): string => id.replace(/^json:/, '')

/** Lists the ids of the named schemas that have a binary value at any depth. */
function collectBinaryIds(table: SchemaTable): Set<string> {
  const ownIds = [...table.keys()].filter((id) => someSchema(table.get(id) as Schema, isBinary))
  if (ownIds.length === 0) return new Set()
  const referrers = new Map<string, string[]>([...table.keys()].map((id) => [id, []]))
  for (const [id, schema] of table) {
    for (const target of collectReferencedIds(schema)) referrers.get(target)?.push(id)
  }
  return collectReachable(ownIds, (id) => referrers.get(id) ?? [])
}

/** Builds the shape that a schema has in a position. Record every use before building any shape. */
export class BinarySplitter {
  readonly #table: SchemaTable
  /** The ids of the schemas that can reach a binary value. All others are skipped. */
  readonly #binaryIds: Set<string>
  /** The named schemas that are sent or received with files, and where. */
  readonly #filePositions = new Map<string, Position>()
  readonly #responseIds = new Set<string>()
  /** The named schemas with files whose JSON shape is referred to. */
  readonly #splitIds = new Set<string>()

  constructor(table: SchemaTable) {
    this.#table = table
    this.#binaryIds = collectBinaryIds(table)
  }

  #getTarget(id: string): Schema {
    return this.#table.get(id) as Schema
  }

  #reachesBinary(root: Schema): boolean {
    return someSchema(root, (schema) =>
      schema.kind === 'ref' ? this.#binaryIds.has(schema.id) : isBinary(schema),
    )
  }

  /** Collects the schemas with binary values that these refer to, directly or not. */
  #collectIds(ids: string[], known: Set<string> = new Set()): Set<string> {
    const isNew = (id: string) => this.#binaryIds.has(id) && !known.has(id)
    return collectReachable(ids.filter(isNew), (id) =>
      [...collectReferencedIds(this.#getTarget(id))].filter(isNew),
    )
  }

  /** Checks for a schema that is only a file, unlike an object or an array that has one. */
  #isScalar(schema: Schema): boolean {
    return listLeaves(schema, this.#table).every(
      ({ kind }) => kind !== 'object' && kind !== 'array',
    )
  }

  /** Checks whether a value in this position is a file, or has one as a part. */
  #holdsFile(schema: Schema, position: Position): boolean {
    if (position === 'text' || !this.#reachesBinary(schema)) return false
    return listLeaves(schema, this.#table).some(
      (leaf) =>
        isBinary(leaf) ||
        listChildren(leaf).some((child) =>
          this.#holdsFile(child, getChildPosition(leaf, position)),
        ),
    )
  }

  /** Checks for an object with a field that is a file or a list of files. */
  hasFileField(schema: Schema): boolean {
    if (!this.#reachesBinary(schema)) return false
    return listLeaves(schema, this.#table).some(
      (leaf) => leaf.kind === 'object' && this.#holdsFile(leaf, 'formData'),
    )
  }

  /** Records that the spec uses a schema in this position. */
  addUse(schema: Schema, position: Position): void {
    if (!this.#holdsFile(schema, position)) return
    if (schema.kind !== 'ref') {
      for (const child of listChildren(schema))
        this.addUse(child, getChildPosition(schema, position))
      return
    }
    const known = this.#filePositions.get(schema.id) ?? 'text'
    if (POSITIONS.indexOf(position) <= POSITIONS.indexOf(known)) return
    this.#filePositions.set(schema.id, position)
    this.addUse(this.#getTarget(schema.id), position)
  }

  /** Records that a response has this schema. */
  addResponse(schema: Schema): void {
    if (!this.#reachesBinary(schema)) return
    const ids = this.#collectIds([...collectReferencedIds(schema)], this.#responseIds)
    for (const id of ids) this.#responseIds.add(id)
  }

  /**
   * Checks for a schema that is both uploaded and returned. Its fields admit a file or a string,
   * so that its one name can still describe the upload and the response.
   */
  #isShared(id: string): boolean {
    return (
      this.#filePositions.has(id) &&
      this.#responseIds.has(id) &&
      !this.#isScalar(this.#getTarget(id))
    )
  }

  #buildRefShape(ref: RefSchema, position: Position, admitsString: boolean): Schema {
    const { id } = ref
    if (!this.#binaryIds.has(id)) return ref
    const hasFiles = this.#filePositions.has(id)
    if (this.#holdsFile(ref, position)) {
      if (admitsString ? this.#isShared(id) : hasFiles) return ref
    } else if (!hasFiles) {
      return ref
    } else if (!this.#isScalar(ref)) {
      this.#splitIds.add(id)
      return { ...ref, id: toJsonId(id) }
    }
    return annotate(this.#buildShape(this.#getTarget(id), position, admitsString), ref)
  }

  #buildShape(schema: Schema, position: Position, admitsString: boolean): Schema {
    if (schema.kind === 'ref') return this.#buildRefShape(schema, position, admitsString)
    if (schema.kind !== 'binary') {
      const childPosition = getChildPosition(schema, position)
      return mapChildren(schema, (child) => this.#buildShape(child, childPosition, admitsString))
    }
    if (position === 'text') return annotate(BINARY_STRING, schema)
    return admitsString ? annotate(createUnion([schema, BINARY_STRING]), schema) : schema
  }

  /** Turns each binary value that cannot be a file in this position into a string. */
  buildShape(schema: Schema, position: Position): Schema {
    return this.#reachesBinary(schema) ? this.#buildShape(schema, position, false) : schema
  }

  /** Builds the shape of a body that is sent as text. It is inlined rather than get a new name. */
  buildTextBodyShape(schema: Schema): Schema {
    const hasFiles = schema.kind === 'ref' && this.#filePositions.has(schema.id)
    return this.buildShape(hasFiles ? this.#getTarget(schema.id) : schema, 'text')
  }

  /** Builds the shape of a body that is multipart if it has a file, and JSON if it has strings. */
  buildJsonOrFormDataShape(schema: Schema): Schema {
    return this.#buildShape(schema, 'formData', true)
  }

  /** Builds the shapes of the named schemas that are used, and the JSON shapes that are needed. */
  buildNamedShapes(usedIds: Set<string>): SchemaTable {
    const shapes: SchemaTable = new Map()
    for (const id of this.#collectIds([...usedIds, ...this.#filePositions.keys()])) {
      const position = this.#filePositions.get(id) ?? 'text'
      shapes.set(id, this.#buildShape(this.#getTarget(id), position, this.#isShared(id)))
    }
    // A shape may refer to further JSON shapes, and this loop reaches those too.
    for (const id of this.#splitIds) {
      shapes.set(toJsonId(id), this.buildShape(this.#getTarget(id), 'text'))
    }
    return shapes
  }

  /** Whether no named schema has a binary value, as in most APIs. */
  get isEmpty(): boolean {
    return this.#binaryIds.size === 0
  }
}
