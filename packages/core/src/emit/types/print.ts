import type { PropertyNode, TypeNode } from './nodes.ts'

const INDENT = '  '

/** Prints a type that an operator applies to, such as the `a | b` in `(a | b)[]`. */
function printOperand(node: TypeNode, indent: string): string {
  const code = printType(node, indent)
  return 'members' in node ? `(${code})` : code
}

function printProperty({ key, comment, optional, type }: PropertyNode, indent: string): string {
  const doc = comment ? `${indent}${comment.replaceAll('\n', `\n${indent}`)}\n` : ''
  return `${doc}${indent}${key}${optional ? '?' : ''}: ${printType(type, indent)};\n`
}

/** Prints a type as source code. `indent` is the indentation of the line where the type starts. */
export function printType(node: TypeNode, indent = ''): string {
  switch (node.kind) {
    case 'raw':
      return node.code
    case 'array':
      return `${printOperand(node.items, indent)}[]`
    case 'tuple': {
      const elements = node.elements.map((element, index) =>
        index < node.requiredCount
          ? printType(element, indent)
          : `${printOperand(element, indent)}?`,
      )
      if (node.rest) elements.push(`...${printOperand(node.rest, indent)}[]`)
      return `[${elements.join(', ')}]`
    }
    case 'object': {
      const { properties, indexSignature } = node
      const signatures = indexSignature ? [{ key: '[key: string]', type: indexSignature }] : []
      const lines = [...properties, ...signatures].map((property) =>
        printProperty(property, indent + INDENT),
      )
      return `{\n${lines.join('')}${indent}}`
    }
    case 'union':
      return node.members.map((member) => printOperand(member, indent)).join(' | ')
    case 'intersection':
      return node.members.map((member) => printOperand(member, indent)).join(' & ')
  }
}
