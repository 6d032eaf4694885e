import type { Member, Shape } from './nodes.ts'

const INDENT = '  '

/** Prints a type that an operator applies to, such as the `a | b` in `(a | b)[]`. */
function printOperand(shape: Shape, indent: string): string {
  const text = printType(shape, indent)
  return 'parts' in shape ? `(${text})` : text
}

function printMember({ key, comment, optional, shape }: Member, indent: string): string {
  const doc = comment ? `${indent}${comment.replaceAll('\n', `\n${indent}`)}\n` : ''
  return `${doc}${indent}${key}${optional ? '?' : ''}: ${printType(shape, indent)};\n`
}

/** Prints a type as source text. `indent` is that of the line on which the type starts. */
export function printType(shape: Shape, indent = ''): string {
  switch (shape.type) {
    case 'verbatim':
      return shape.text
    case 'array':
      return `${printOperand(shape.items, indent)}[]`
    case 'tuple': {
      const elements = shape.elements.map((element, index) =>
        index < shape.minimum ? printType(element, indent) : `${printOperand(element, indent)}?`,
      )
      if (shape.rest) elements.push(`...${printOperand(shape.rest, indent)}[]`)
      return `[${elements.join(', ')}]`
    }
    case 'object': {
      const index = shape.index ? [{ key: '[key: string]', shape: shape.index }] : []
      const lines = [...shape.members, ...index].map((member) =>
        printMember(member, indent + INDENT),
      )
      return `{\n${lines.join('')}${indent}}`
    }
    case 'union':
      return shape.parts.map((part) => printOperand(part, indent)).join(' | ')
    case 'intersection':
      return shape.parts.map((part) => printOperand(part, indent)).join(' & ')
  }
}
