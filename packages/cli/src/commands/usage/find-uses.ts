import { relative } from 'node:path'
import { type Api, type ResolvedOptions, toPosixPath } from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { type Given, UNKNOWN } from './given.ts'
import { givenBy } from './inputs.ts'
import { fileOf, programOf } from './program.ts'
import { sourcesOf } from './sources.ts'
import { type Export, exportsOf, MARK, SENDERS, standInsFor } from './type-stubs.ts'

export interface Site {
  /** From the working directory. */
  file: string
  line: number
  column: number
}

/** One mention of something generated. */
export interface Use {
  /** The export. */
  name: string
  operation: string | undefined
  site: Site
  /** False for a type, a cache key and the like, which send nothing. */
  isCall: boolean
  /** Undefined where the input is given elsewhere, as for a mutation hook. */
  input: Given
}

const METHODS_THAT_SEND = ['raw', 'safe', 'request', 'url']

function nodesIn(file: ts.SourceFile): ts.Node[] {
  const nodes: ts.Node[] = [file]
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child))
  return nodes
}

/** The name that an import, an export or a variable gives to another name. */
function renaming(node: ts.Node): [from: string, to: string] | undefined {
  const isSpecifier =
    ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)
  if (!isSpecifier && !ts.isVariableDeclaration(node)) return undefined
  const value = ts.isVariableDeclaration(node) ? node.initializer : node.propertyName
  const from = value && ts.isPropertyAccessExpression(value) ? value.name : value
  return from && ts.isIdentifier(from) && ts.isIdentifier(node.name)
    ? [from.text, node.name.text]
    : undefined
}

/** Asking the compiler is slow, so it is asked only about names that may be ours. */
function suspectNames(nodes: ts.Node[], known: Iterable<string>): Set<string> {
  const aliases = new Map<string, string[]>()
  for (const [from, to] of nodes.map(renaming).filter((pair) => pair !== undefined))
    aliases.set(from, [...(aliases.get(from) ?? []), to])
  const names = new Set(known)
  for (const name of names) for (const alias of aliases.get(name) ?? []) names.add(alias)
  return names
}

/** The whole expression that a name ends, such as `api.getPet`. Undefined where it is only declared or passed on. */
function mentionOf(name: ts.Identifier | ts.StringLiteral): ts.Node | undefined {
  const { parent } = name
  const isMember =
    (ts.isPropertyAccessExpression(parent) && parent.name === name) ||
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === name)
  if (!isMember && ts.isStringLiteral(name)) return undefined
  const isDeclared =
    'name' in parent &&
    parent.name === name &&
    !isMember &&
    !ts.isShorthandPropertyAssignment(parent)
  const mention = isMember ? parent : name
  return isDeclared || renaming(mention.parent) ? undefined : mention
}

class Reader {
  readonly #checker: ts.TypeChecker
  readonly #exports: Map<string, Export>

  constructor(checker: ts.TypeChecker, exports: Map<string, Export>) {
    this.#checker = checker
    this.#exports = exports
  }

  markOf(node: ts.Node): string | undefined {
    const mark = this.#checker.getTypeAtLocation(node).getProperty(MARK)
    const type = mark && this.#checker.getTypeOfSymbol(mark)
    return type?.isStringLiteral() ? type.value : undefined
  }

  inputOf(argument: ts.Expression | undefined): Given {
    return (argument && givenBy(argument, this.#checker)) ?? new Map()
  }

  useAt(mention: ts.Node): Omit<Use, 'site'> | undefined {
    const name = this.markOf(mention) ?? ''
    const { operation, takes } = this.#exports.get(name) ?? {}
    if (!takes) return undefined
    const { parent } = mention
    const method = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined
    const isCall =
      takes !== 'type' &&
      !ts.isTypeQueryNode(parent) &&
      (!method || METHODS_THAT_SEND.includes(method))
    const callee = method ? parent : mention
    const call =
      ts.isCallExpression(callee.parent) && callee.parent.expression === callee
        ? callee.parent
        : undefined
    if (!isCall || (call && takes === 'sender'))
      return { name, operation, isCall, input: undefined }
    return {
      name,
      operation,
      isCall,
      input: call && takes === 'input' ? this.inputOf(call.arguments[0]) : UNKNOWN,
    }
  }
}

function siteOf(node: ts.Node): Site {
  const source = node.getSourceFile()
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
  return {
    file: toPosixPath(relative('.', fileOf(source))),
    line: line + 1,
    column: character + 1,
  }
}

/** A mutation hook whose calls are out of sight, as when it is passed on, may be given anything. */
function withUnseenInputs(uses: Use[], senders: Set<Use>): Use[] {
  const keyOf = ({ operation, site }: Use) => `${operation} ${site.file}`
  const seen = new Set([...senders].map(keyOf))
  return uses.map((use) =>
    use.isCall && use.input === undefined && !seen.has(keyOf(use))
      ? { ...use, input: UNKNOWN }
      : use,
  )
}

/** Finds what the app's source uses of an API, through aliases, namespaces and re-exports. */
export function findUses(api: Api, options: ResolvedOptions): Use[] {
  const exports = exportsOf(api)
  const program = programOf(sourcesOf(options), standInsFor(api, exports, options.hooks), options)
  const reader = new Reader(program.getTypeChecker(), exports)
  const nodes = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap(nodesIn)
  const suspects = suspectNames(nodes, [...exports.keys(), ...SENDERS])
  const byRoute = new Map(
    api.operations.map(({ method, path, name }) => [`${method} ${path}`, name]),
  )

  const uses: Use[] = []
  const senders = new Set<Use>()
  for (const node of nodes) {
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
      const [path, input] = node.arguments
      const name =
        path &&
        ts.isStringLiteralLike(path) &&
        byRoute.get(`${node.expression.name.text.toUpperCase()} ${path.text}`)
      if (name && reader.markOf(node.expression.expression) === '')
        uses.push({
          name,
          operation: name,
          site: siteOf(node),
          isCall: true,
          input: reader.inputOf(input),
        })
    }
    if (!(ts.isIdentifier(node) || ts.isStringLiteral(node)) || !suspects.has(node.text)) continue
    const mention = mentionOf(node)
    const found = mention && reader.useAt(mention)
    if (!found) continue
    const use = { ...found, site: siteOf(node) }
    uses.push(use)
    if (use.name === use.operation && node.text !== use.name) senders.add(use)
  }
  const order = ({ site: a }: Use, { site: b }: Use) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1
  return withUnseenInputs(uses, senders).sort(order)
}
