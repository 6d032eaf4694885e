import { toStringLiteral } from '@openapi-hooks/core/internal'
import ts from 'typescript'

type List = ts.ArrayLiteralExpression | ts.CallExpression

function listItems(container: List | ts.ObjectLiteralExpression): ts.NodeArray<ts.Node> {
  if (ts.isCallExpression(container)) return container.arguments
  return ts.isArrayLiteralExpression(container) ? container.elements : container.properties
}

/** Edits a module by insertions only, so that the rest of it keeps its formatting. */
export class ModuleEditor {
  readonly file: ts.SourceFile
  readonly #insertions: [offset: number, text: string][] = []

  constructor(name: string, text: string) {
    this.file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
  }

  /** The source with all insertions applied, in the file's own line endings. */
  get text(): string {
    const { text } = this.file
    const newline = text.includes('\r\n') ? '\r\n' : '\n'
    return this.#insertions
      .toSorted(([a], [b]) => a - b)
      .reduceRight(
        (edited, [offset, added]) =>
          edited.slice(0, offset) + added.replaceAll('\n', newline) + edited.slice(offset),
        text,
      )
  }

  get #imports(): ts.Statement[] {
    const isRequire = (statement: ts.Statement) =>
      ts.isVariableStatement(statement) && /= require\(/.test(statement.getText())
    return this.file.statements.filter(
      (statement) => ts.isImportDeclaration(statement) || isRequire(statement),
    )
  }

  /** A semicolon if the file ends its statements with one, or else an empty string. */
  get semicolon(): string {
    return (this.#imports[0] ?? this.file.statements[0])?.getText().endsWith(';') ? ';' : ''
  }

  /** Writes a string literal with the kind of quotes that the file uses. */
  quote(text: string): string {
    const first = this.find(ts.isStringLiteral)
    return first?.getText().startsWith('"') ? JSON.stringify(text) : toStringLiteral(text)
  }

  /** Returns the first node of a kind that satisfies the predicate. */
  find<Found extends ts.Node>(
    isKind: (node: ts.Node) => node is Found,
    predicate: (node: Found) => boolean = () => true,
  ): Found | undefined {
    const visit = (node: ts.Node): Found | undefined =>
      isKind(node) && predicate(node) ? node : ts.forEachChild(node, visit)
    return visit(this.file)
  }

  insert(offset: number, text: string): void {
    this.#insertions.push([offset, text])
  }

  wrap(node: ts.Node, before: string, after: string): void {
    this.insert(node.getStart(), before)
    this.insert(node.end, after)
  }

  /** Returns the whitespace before a node, or undefined when the node does not start its line. */
  getIndent(node: ts.Node): string | undefined {
    return /(?:^|\n)([ \t]*)$/.exec(this.file.text.slice(0, node.getStart()))?.[1]
  }

  /** Adds a statement after the imports, or after a directive such as `use client`. */
  addStatement(code: string, gap = ''): void {
    const last =
      this.#imports.at(-1) ??
      this.file.statements.find((statement) => /^['"]use /.test(statement.getText()))
    if (!last) {
      this.insert(0, `${code}${this.semicolon}\n\n`)
      return
    }
    const endOfLine = this.#skipPattern(last.end, /^.*/)
    this.insert(endOfLine, `\n${gap}${code}${this.semicolon}`)
  }

  /** Returns the offset just after the text that `pattern` matches at `offset`. */
  #skipPattern(offset: number, pattern: RegExp): number {
    return offset + (pattern.exec(this.file.text.slice(offset))?.[0].length ?? 0)
  }

  addImport(names: string, from: string): void {
    const source = this.quote(from)
    this.addStatement(
      ts.isExternalModule(this.file)
        ? `import { ${names} } from ${source}`
        : `const { ${names} } = require(${source})`,
    )
  }

  /** Appends an element, argument or property, on its own line if the last one has its own line. */
  append(container: List | ts.ObjectLiteralExpression, code: string): void {
    const items = listItems(container)
    const last = items.at(-1)
    if (!last) {
      const suffix = container.getText() === '{}' ? ' ' : ','
      this.insert(items.pos, ts.isObjectLiteralExpression(container) ? ` ${code}${suffix}` : code)
      return
    }
    const indent = this.getIndent(last)
    if (indent === undefined) {
      this.insert(last.end, `, ${code}`)
    } else if (items.hasTrailingComma) {
      // A comment after the trailing comma stays with the item that it describes.
      const afterComment = this.#skipPattern(items.end, /^\s*?(?: \/\/.*)?/)
      this.insert(afterComment, `\n${indent}${code},`)
    } else {
      this.insert(last.end, `,\n${indent}${code}`)
    }
  }

  /** The expression after `export default` or `module.exports =`. */
  get defaultExport(): ts.Expression | undefined {
    const assigned = this.find(
      ts.isBinaryExpression,
      ({ left }) => left.getText() === 'module.exports',
    )
    return this.file.statements.find(ts.isExportAssignment)?.expression ?? assigned?.right
  }

  /**
   * Follows variables, functions and `defineConfig()` to the object or array literal behind a node.
   */
  resolveLiteral(
    node: ts.Node | undefined,
    depth = 0,
  ): ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | undefined {
    if (!node || depth > 20) return undefined
    if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return node
    return this.resolveLiteral(this.#unwrap(node), depth + 1)
  }

  /** Follows a node to an array literal, or to a call that takes a list as its arguments. */
  resolveList(node: ts.Node | undefined, callee: RegExp, depth = 0): List | undefined {
    if (!node || depth > 20) return undefined
    if (ts.isArrayLiteralExpression(node)) return node
    if (!ts.isCallExpression(node)) return this.resolveList(this.#unwrap(node), callee, depth + 1)
    if (!callee.test(node.expression.getText())) return undefined
    const [first, second] = node.arguments
    return first && !second && ts.isArrayLiteralExpression(first) ? first : node
  }

  #unwrap(node: ts.Node): ts.Node | undefined {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isAsExpression(node)
    ) {
      return node.expression
    }
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return node.body
    if (ts.isIdentifier(node)) {
      return this.find(ts.isVariableDeclaration, ({ name }) => name.getText() === node.text)
        ?.initializer
    }
    if (ts.isCallExpression(node)) {
      return /^define\w*Config$/.test(node.expression.getText()) ? node.arguments[0] : undefined
    }
    // A function with several `return` statements has several configs, so it is not edited.
    const hasOneReturn = ts.isBlock(node) && node.getText().match(/\breturn\b/g)?.length === 1
    return hasOneReturn ? node.statements.find(ts.isReturnStatement)?.expression : undefined
  }
}
