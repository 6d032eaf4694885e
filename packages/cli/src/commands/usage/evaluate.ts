import ts from 'typescript'
import { DYNAMIC, type StaticValue, UNKNOWN } from './static-value.ts'

function evaluateLiteral(node: ts.Expression, checker: ts.TypeChecker): StaticValue {
  if (node.kind === ts.SyntaxKind.NullKeyword) return null
  const type = checker.getTypeAtLocation(node)
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value
  if (type.flags & ts.TypeFlags.BigIntLiteral) {
    // A report is JSON, so a bigint is a number if that is exact, and its digits otherwise.
    const digits = checker.typeToString(type).slice(0, -1)
    return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits
  }
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
  return type.flags & ts.TypeFlags.Undefined ? undefined : UNKNOWN
}

function evaluateProperty(
  property: ts.ObjectLiteralElementLike,
  checker: ts.TypeChecker,
): StaticValue {
  if (ts.isPropertyAssignment(property)) return evaluateExpression(property.initializer, checker)
  if (ts.isShorthandPropertyAssignment(property)) return evaluateExpression(property.name, checker)
  return UNKNOWN
}

/** Evaluates as much of an expression as is known without running the app. */
export function evaluateExpression(node: ts.Expression, checker: ts.TypeChecker): StaticValue {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node)
  ) {
    return evaluateExpression(node.expression, checker)
  }
  if (!ts.isObjectLiteralExpression(node)) return evaluateLiteral(node, checker)
  const properties = new Map<string | typeof UNKNOWN, StaticValue>()
  for (const property of node.properties) {
    const { name } = property
    if (name && !ts.isComputedPropertyName(name)) {
      const value = evaluateProperty(property, checker)
      properties.set(name.text, value === UNKNOWN ? DYNAMIC : value)
    } else {
      // A spread or a computed key may overwrite any property before it.
      for (const key of properties.keys()) properties.set(key, DYNAMIC)
      properties.set(UNKNOWN, UNKNOWN)
    }
  }
  return properties
}
