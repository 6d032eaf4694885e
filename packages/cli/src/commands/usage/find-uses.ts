import { relative } from 'node:path'
import { type Api, type ResolvedOptions, toPosixPath } from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { evaluateExpression } from './evaluate.ts'
import { createAppProgram, getOriginalFileName } from './program.ts'
import { readAppSources } from './sources.ts'
import { type StaticValue, UNKNOWN } from './static-value.ts'
import {
  BRAND,
  type GeneratedExport,
  listGeneratedExports,
  MUTATE_FUNCTIONS,
  renderTypeStubs,
} from './type-stubs.ts'

export interface UseLocation {
  /** The path, relative to the working directory. */
  file: string
  line: number
  column: number
}

/** One reference to a generated export in the app's source. */
export interface Use {
  /** The name of the export. */
  name: string
  operation: string | undefined
  location: UseLocation
  /** This is false for a reference that sends no request, such as a type or a cache key. */
  isCall: boolean
  /**
   * The input of a call, which is `UNKNOWN` when it cannot be worked out. It is undefined when this
   * reference takes no input itself, as with a mutation hook, whose `mutate` is a use of its own.
   */
  input: StaticValue
}

/** Using one of these methods of an operation, as in `getPet.raw()`, counts as a call. */
const REQUEST_METHODS = ['raw', 'safe', 'request', 'url']

function listNodes(file: ts.SourceFile): ts.Node[] {
  const nodes: ts.Node[] = [file]
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child))
  return nodes
}

/** Returns both names when an import, an export or a variable introduces an alias. */
function getAlias(node: ts.Node): [from: string, to: string] | undefined {
  const isSpecifier =
    ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)
  if (!isSpecifier && !ts.isVariableDeclaration(node)) return undefined
  const value = ts.isVariableDeclaration(node) ? node.initializer : node.propertyName
  const from = value && ts.isPropertyAccessExpression(value) ? value.name : value
  return from && ts.isIdentifier(from) && ts.isIdentifier(node.name)
    ? [from.text, node.name.text]
    : undefined
}

/**
 * Returns the known names and all their aliases. The type checker is slow, so it is asked only
 * about these.
 */
function collectCandidateNames(nodes: ts.Node[], known: Iterable<string>): Set<string> {
  const aliases = new Map<string, string[]>()
  for (const [from, to] of nodes.map(getAlias).filter((pair) => pair !== undefined)) {
    aliases.set(from, [...(aliases.get(from) ?? []), to])
  }
  const names = new Set(known)
  for (const name of names) for (const alias of aliases.get(name) ?? []) names.add(alias)
  return names
}

/**
 * Returns the expression that ends in this name, such as `api.getPet`. Returns undefined when the
 * name is only being declared, imported or aliased.
 */
function getReference(name: ts.Identifier | ts.StringLiteral): ts.Node | undefined {
  const { parent } = name
  const isProperty =
    (ts.isPropertyAccessExpression(parent) && parent.name === name) ||
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === name)
  if (!isProperty && ts.isStringLiteral(name)) return undefined
  const isDeclared =
    'name' in parent &&
    parent.name === name &&
    !isProperty &&
    !ts.isShorthandPropertyAssignment(parent)
  const reference = isProperty ? parent : name
  return isDeclared || getAlias(reference.parent) ? undefined : reference
}

/** Asks the type checker which generated export a node refers to, and what input it is passed. */
class UseReader {
  readonly #checker: ts.TypeChecker
  readonly #exports: Map<string, GeneratedExport>

  constructor(checker: ts.TypeChecker, exports: Map<string, GeneratedExport>) {
    this.#checker = checker
    this.#exports = exports
  }

  /** Returns the export name that the node's type is branded with, if any. */
  getBrand(node: ts.Node): string | undefined {
    const brand = this.#checker.getTypeAtLocation(node).getProperty(BRAND)
    const type = brand && this.#checker.getTypeOfSymbol(brand)
    return type?.isStringLiteral() ? type.value : undefined
  }

  readInput(argument: ts.Expression | undefined): StaticValue {
    return (argument && evaluateExpression(argument, this.#checker)) ?? new Map()
  }

  /** Returns undefined when the reference is not to a generated export. */
  readUse(reference: ts.Node): Omit<Use, 'location'> | undefined {
    const name = this.getBrand(reference) ?? ''
    const { operation, kind } = this.#exports.get(name) ?? {}
    if (!kind) return undefined
    const { parent } = reference
    const method = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined
    const isCall =
      kind !== 'type' &&
      !ts.isTypeQueryNode(parent) &&
      (!method || REQUEST_METHODS.includes(method))
    const callee = method ? parent : reference
    const call =
      ts.isCallExpression(callee.parent) && callee.parent.expression === callee
        ? callee.parent
        : undefined
    const use = { name, operation, isCall }
    if (!isCall || (call && kind === 'returns-mutate')) return { ...use, input: undefined }
    if (call && kind === 'takes-input') return { ...use, input: this.readInput(call.arguments[0]) }
    return { ...use, input: UNKNOWN }
  }

  /** Reads a call of the path client, such as `api.get('/pets')`. */
  readPathCall(
    node: ts.Node,
    operationsByRoute: Map<string, string>,
  ): Omit<Use, 'location'> | undefined {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) {
      return undefined
    }
    const [path, input] = node.arguments
    if (!path || !ts.isStringLiteralLike(path)) return undefined
    const { name: method, expression: client } = node.expression
    const name = operationsByRoute.get(`${method.text.toUpperCase()} ${path.text}`)
    if (!name || this.getBrand(client) !== '') return undefined
    return { name, operation: name, isCall: true, input: this.readInput(input) }
  }
}

function getUseLocation(node: ts.Node): UseLocation {
  const source = node.getSourceFile()
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
  return {
    file: toPosixPath(relative('.', getOriginalFileName(source))),
    line: line + 1,
    column: character + 1,
  }
}

/**
 * Marks the input of a mutation hook as unknown when its file has no call of the mutate function,
 * as when the hook's result is passed to another module.
 */
function markUntracedInputs(uses: Use[], mutateCalls: Set<Use>): Use[] {
  const getFileKey = ({ operation, location }: Use) => `${operation} ${location.file}`
  const traced = new Set([...mutateCalls].map(getFileKey))
  return uses.map((use) =>
    use.isCall && use.input === undefined && !traced.has(getFileKey(use))
      ? { ...use, input: UNKNOWN }
      : use,
  )
}

function compareUses({ location: a }: Use, { location: b }: Use): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}

/** Finds each use of an API in the app's source, through aliases, namespaces and re-exports. */
export function findUses(api: Api, options: ResolvedOptions): Use[] {
  const exports = listGeneratedExports(api)
  const program = createAppProgram(
    readAppSources(options),
    renderTypeStubs(api, exports, options.hooks),
    options,
  )
  const reader = new UseReader(program.getTypeChecker(), exports)
  const nodes = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap(listNodes)
  const candidateNames = collectCandidateNames(nodes, [...exports.keys(), ...MUTATE_FUNCTIONS])
  const operationsByRoute = new Map(
    api.operations.map(({ method, path, name }) => [`${method} ${path}`, name]),
  )

  const uses: Use[] = []
  const mutateCalls = new Set<Use>()
  for (const node of nodes) {
    const pathCall = reader.readPathCall(node, operationsByRoute)
    if (pathCall) uses.push({ ...pathCall, location: getUseLocation(node) })

    if (!(ts.isIdentifier(node) || ts.isStringLiteral(node)) || !candidateNames.has(node.text)) {
      continue
    }
    const reference = getReference(node)
    const found = reference && reader.readUse(reference)
    if (!found) continue
    const use = { ...found, location: getUseLocation(node) }
    uses.push(use)
    // A mutate function has the operation's brand under another name.
    if (use.name === use.operation && node.text !== use.name) mutateCalls.add(use)
  }
  return markUntracedInputs(uses, mutateCalls).sort(compareUses)
}
