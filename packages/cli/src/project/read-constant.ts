// Reads values from a config's source text. Running the config instead could start a build, and
// would need the arguments and the .env files that only its bundler knows.

import { dirname, join, resolve } from 'node:path'
import { setOwn } from '@openapi-hooks/core/internal'
import ts from 'typescript'

/** Thrown for an expression whose value is known only when the config runs. */
export class NotConstantError extends Error {
  readonly node: ts.Node

  constructor(node: ts.Node) {
    super('The value is not a constant.')
    this.node = node
  }
}

export function findNodes<Found extends ts.Node>(
  root: ts.Node,
  isWanted: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = []
  function visit(node: ts.Node): void {
    if (isWanted(node)) found.push(node)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return found
}

/** Returns the key of a property, unless it is computed. */
export const getPropertyKey = ({ name }: ts.ObjectLiteralElementLike): string | undefined =>
  name && 'text' in name ? name.text : undefined

function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node
  const isProperty = ts.isPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent)
  return isProperty && parent.name === node
}

function readVariable(node: ts.Identifier): unknown {
  const uses = findNodes(node.getSourceFile(), ts.isIdentifier).filter(
    (other) => other.text === node.text && !isPropertyName(other),
  )
  const declarations = uses
    .filter((use) => 'name' in use.parent && use.parent.name === use)
    .map(({ parent }) => parent)
    .filter((parent) => !ts.isShorthandPropertyAssignment(parent))
  const [declaration] = declarations
  const isConstant =
    declarations.length === 1 &&
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.parent.flags & ts.NodeFlags.Const &&
    declaration.end <= node.pos
  if (!isConstant || !declaration.initializer) throw new NotConstantError(node)
  const value = readConstant(declaration.initializer)
  // Any other use of an object may change it.
  if (typeof value === 'object' && uses.length > 2) throw new NotConstantError(node)
  return value
}

function readObject({ properties }: ts.ObjectLiteralExpression): object {
  const object = {}
  for (const property of properties) {
    const key = getPropertyKey(property)
    if (ts.isSpreadAssignment(property)) Object.assign(object, readConstant(property.expression))
    else if (key === undefined) throw new NotConstantError(property)
    else setOwn(object, key, readConstant(property))
  }
  return object
}

function readPathCall(node: ts.CallExpression): string {
  const callee = node.expression.getText()
  const [, name] = /^(?:path\.|require\(.(?:node:)?path.\)\.)?(join|resolve)$/.exec(callee) ?? []
  if (!name) throw new NotConstantError(node)
  const parts = node.arguments.map((part) => String(readConstant(part)))
  return name === 'join' ? join(...parts) : resolve(...parts)
}

/** Returns the value of a literal, a `const` or a path that is joined from those, or of a property. */
export function readConstant(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text
  if (ts.isNumericLiteral(node)) return Number(node.text)
  if (ts.isObjectLiteralExpression(node)) return readObject(node)
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(readConstant)
  if (ts.isPropertyAssignment(node)) return readConstant(node.initializer)
  if (ts.isShorthandPropertyAssignment(node)) return readVariable(node.name)
  if (
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isParenthesizedExpression(node)
  ) {
    return readConstant(node.expression)
  }
  const folder = dirname(node.getSourceFile().fileName)
  const known = new Map<string, unknown>([
    ['true', true],
    ['false', false],
    ['undefined', undefined],
    ['__dirname', folder],
    ['import.meta.dirname', folder],
    ['process.cwd()', process.cwd()],
  ])
  if (known.has(node.getText())) return known.get(node.getText())
  if (ts.isIdentifier(node)) return readVariable(node)
  if (ts.isCallExpression(node)) return readPathCall(node)
  throw new NotConstantError(node)
}
