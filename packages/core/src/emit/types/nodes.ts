/** A TypeScript type, as a tree. Leaves are source text that has already been escaped. */
export type Shape =
  | { type: 'verbatim'; text: string }
  | { type: 'array'; items: Shape }
  | { type: 'tuple'; elements: Shape[]; minimum: number; rest?: Shape | undefined }
  | { type: 'object'; members: Member[]; index?: Shape | undefined }
  | { type: 'union' | 'intersection'; parts: Shape[] }

export interface Member {
  /** As source text, like the comment. */
  key: string
  comment?: string | undefined
  optional?: boolean | undefined
  shape: Shape
}

export const verbatim = (text: string): Shape => ({ type: 'verbatim', text })

export const UNKNOWN: Shape = verbatim('unknown')
export const UNDEFINED: Shape = verbatim('undefined')

export function unionShape(shapes: Shape[]): Shape {
  const flat = shapes.flatMap((shape) => (shape.type === 'union' ? shape.parts : shape))
  const distinct = new Map(
    flat.map((shape) => [shape.type === 'verbatim' ? shape.text : shape, shape]),
  )
  if (distinct.has('unknown')) return UNKNOWN
  distinct.delete('never')
  const parts = [...distinct.values()]
  return parts.length > 1 ? { type: 'union', parts } : (parts[0] ?? verbatim('never'))
}
