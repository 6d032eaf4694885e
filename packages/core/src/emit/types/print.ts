import { createRequire } from 'node:module'
import type { GlobalContext, transformSchemaObject } from 'openapi-typescript'
import type TypeScript from 'typescript'
import type { Member, Shape } from './shape.ts'

// Required, since importing TypeScript makes Node scan all 9 MB of it for exports. The package's
// entry point would load a spec linter too, so the one module is taken alone.
const load = createRequire(import.meta.url)
const ts: typeof TypeScript = load('typescript')
const transform: typeof transformSchemaObject = load(
  'openapi-typescript/dist/transform/schema-object.cjs',
).default
const { factory } = ts
const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed })
const noFile = ts.createSourceFile('', '', ts.ScriptTarget.Latest)

type SchemaObject = Parameters<typeof transformSchemaObject>[0]
type TypeNode = TypeScript.TypeNode

/** A schema for openapi-typescript, with what its callbacks need to find again. */
interface Marked {
  node?: TypeNode
  member?: Member
}

/** Printed as it is. */
const raw = (text: string) => factory.createIdentifier(text)

const context = {
  discriminators: { objects: {}, refsHandled: [] },
  injectFooter: [],
  transform: (schema: Marked) => schema.node,
  transformProperty(property: TypeScript.PropertySignature, { member }: Marked) {
    const { key, comment } = member as Member
    const named = factory.createPropertySignature(
      undefined,
      raw(key),
      property.questionToken,
      property.type,
    )
    if (!comment) return named
    return ts.addSyntheticLeadingComment(
      named,
      ts.SyntaxKind.MultiLineCommentTrivia,
      comment.slice(2, -2),
      true,
    )
  },
} as unknown as GlobalContext

const ready = (node: TypeNode, member?: Member): object => ({ type: 'ready', node, member })

const nodeOf = (schema: object): TypeNode =>
  transform(schema as SchemaObject, { path: '', ctx: context })

/** Built from the inside out, since its work on each member grows with the depth that it sees. */
function typeOf(shape: Shape): TypeNode {
  switch (shape.type) {
    case 'verbatim':
      return factory.createTypeReferenceNode(raw(shape.text))
    case 'array': {
      const items = typeOf(shape.items)
      // It takes a list of lists or tuples for the inner one.
      const isNested = shape.items.type === 'array' || shape.items.type === 'tuple'
      return isNested
        ? factory.createArrayTypeNode(items)
        : nodeOf({ type: 'array', items: ready(items) })
    }
    case 'tuple':
      return tuple(shape.elements, shape.minimum, shape.rest)
    case 'object':
      return shape.index
        ? indexedObject(shape.members, shape.index)
        : nodeOf(objectSchema(shape.members))
    case 'union':
      return nodeOf({ oneOf: shape.parts.map((part) => ready(typeOf(part))) })
    case 'intersection':
      return nodeOf({ allOf: shape.parts.map((part) => ready(typeOf(part))) })
  }
}

function objectSchema(members: Member[]): object {
  // Keys are numbers here, because it would parse a real name as a JSON pointer.
  const properties = members.map((member) => ready(typeOf(member.shape), member))
  const required = members.flatMap(({ optional }, index) => (optional ? [] : String(index)))
  return { type: 'object', properties: { ...properties }, required }
}

/** Its own form is an intersection with the index signature, which refuses valid literals. */
function indexedObject(members: Member[], index: Shape): TypeNode {
  const named =
    members.length > 0 ? (nodeOf(objectSchema(members)) as TypeScript.TypeLiteralNode).members : []
  const string = factory.createKeywordTypeNode(ts.SyntaxKind.StringKeyword)
  const key = factory.createParameterDeclaration(undefined, undefined, 'key', undefined, string)
  return factory.createTypeLiteralNode([
    ...named,
    factory.createIndexSignature(undefined, [key], typeOf(index)),
  ])
}

/** It knows no optional or rest elements. */
function tuple(elements: Shape[], minimum: number, rest: Shape | undefined): TypeNode {
  const nodes = elements
    .map(typeOf)
    .map((node, index) => (index < minimum ? node : factory.createOptionalTypeNode(node)))
  const tail = rest ? [factory.createRestTypeNode(factory.createArrayTypeNode(typeOf(rest)))] : []
  return ts.setEmitFlags(factory.createTupleTypeNode([...nodes, ...tail]), ts.EmitFlags.SingleLine)
}

export function printShape(shape: Shape): string {
  const source = printer.printNode(ts.EmitHint.Unspecified, typeOf(shape), noFile)
  // TypeScript's printer indents by four, and the rest of the folder by two.
  return source.replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
}
