import ts from 'typescript'
import { type Given, SOME, UNKNOWN } from './given.ts'

function literalOf(node: ts.Expression, checker: ts.TypeChecker): Given {
  if (node.kind === ts.SyntaxKind.NullKeyword) return null
  const type = checker.getTypeAtLocation(node)
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
  return type.flags & ts.TypeFlags.Undefined ? undefined : UNKNOWN
}

/** As much of an argument as can be read without running the app. */
export function givenBy(node: ts.Expression, checker: ts.TypeChecker): Given {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
    return givenBy(node.expression, checker)
  if (!ts.isObjectLiteralExpression(node)) return literalOf(node, checker)
  const members = new Map<string | typeof UNKNOWN, Given>()
  for (const property of node.properties) {
    const { name } = property
    if (name && !ts.isComputedPropertyName(name)) {
      const value = ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property) && property.name
      const given = value ? givenBy(value, checker) : UNKNOWN
      members.set(name.text, given === UNKNOWN ? SOME : given)
    } else {
      // A spread may replace whatever came before it.
      for (const key of members.keys()) members.set(key, SOME)
      members.set(UNKNOWN, UNKNOWN)
    }
  }
  return members
}
