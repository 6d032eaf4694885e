/** A TypeScript type as a tree. A `raw` node holds source code that is already escaped. */
export type TypeNode =
  | { kind: 'raw'; code: string }
  | { kind: 'array'; items: TypeNode }
  | { kind: 'tuple'; elements: TypeNode[]; requiredCount: number; rest?: TypeNode | undefined }
  | { kind: 'object'; properties: PropertyNode[]; indexSignature?: TypeNode | undefined }
  | { kind: 'union' | 'intersection'; members: TypeNode[] }

/** A property of an object type. Its `key` and `comment` are already escaped source code. */
export interface PropertyNode {
  key: string
  comment?: string | undefined
  optional?: boolean | undefined
  type: TypeNode
}

export const createRawType = (code: string): TypeNode => ({ kind: 'raw', code })

export const UNKNOWN: TypeNode = createRawType('unknown')
export const UNDEFINED: TypeNode = createRawType('undefined')

/** Creates a flat union without duplicates or `never`. `unknown` absorbs every other member. */
export function createUnionType(types: TypeNode[]): TypeNode {
  const flat = types.flatMap((type) => (type.kind === 'union' ? type.members : type))
  const distinct = new Map(flat.map((type) => [type.kind === 'raw' ? type.code : type, type]))
  if (distinct.has('unknown')) return UNKNOWN
  distinct.delete('never')
  const members = [...distinct.values()]
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? createRawType('never'))
}
