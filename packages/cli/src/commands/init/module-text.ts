import { toStringLiteral } from '@openapi-hooks/core/internal'
import ts from 'typescript'

/** A module that is edited by insertions alone, so that all else keeps its formatting. */
export class ModuleText {
  readonly file: ts.SourceFile
  readonly #insertions: [at: number, text: string][] = []

  constructor(name: string, text: string) {
    this.file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
  }

  get text(): string {
    const { text } = this.file
    const newline = text.includes('\r\n') ? '\r\n' : '\n'
    return this.#insertions
      .toSorted(([a], [b]) => a - b)
      .reduceRight(
        (edited, [at, added]) =>
          edited.slice(0, at) + added.replaceAll('\n', newline) + edited.slice(at),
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

  get semicolon(): string {
    return (this.#imports[0] ?? this.file.statements[0])?.getText().endsWith(';') ? ';' : ''
  }

  /** A string, in the quotes that the file has. */
  quoted(text: string): string {
    const first = this.find(ts.isStringLiteral)
    return first?.getText().startsWith('"') ? JSON.stringify(text) : toStringLiteral(text)
  }

  find<Found extends ts.Node>(
    test: (node: ts.Node) => node is Found,
    where: (node: Found) => boolean = () => true,
  ): Found | undefined {
    const visit = (node: ts.Node): Found | undefined =>
      test(node) && where(node) ? node : ts.forEachChild(node, visit)
    return visit(this.file)
  }

  insert(at: number, text: string): void {
    this.#insertions.push([at, text])
  }

  wrap(node: ts.Node, before: string, after: string): void {
    this.insert(node.getStart(), before)
    this.insert(node.end, after)
  }

  /** The white space before a node that starts its line. */
  indentOf(node: ts.Node): string | undefined {
    return /(?:^|\n)([ \t]*)$/.exec(this.file.text.slice(0, node.getStart()))?.[1]
  }

  /** Adds a statement under the imports. */
  addStatement(code: string, gap = ''): void {
    const last =
      this.#imports.at(-1) ??
      this.file.statements.find((statement) => /^['"]use /.test(statement.getText()))
    if (!last) this.insert(0, `${code}${this.semicolon}\n\n`)
    else
      this.insert(
        last.end + (/^.*/.exec(this.file.text.slice(last.end))?.[0].length ?? 0),
        `\n${gap}${code}${this.semicolon}`,
      )
  }

  addImport(names: string, from: string): void {
    const source = this.quoted(from)
    this.addStatement(
      ts.isExternalModule(this.file)
        ? `import { ${names} } from ${source}`
        : `const { ${names} } = require(${source})`,
    )
  }

  /** Adds a last element or property, on a line of its own if the others have theirs. */
  append(container: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression, code: string): void {
    const isList = ts.isArrayLiteralExpression(container)
    const items = isList ? container.elements : container.properties
    const last = items.at(-1)
    const indent = last && this.indentOf(last)
    if (!last)
      this.insert(
        container.getStart() + 1,
        isList ? code : ` ${code}${container.getText() === '{}' ? ' ' : ','}`,
      )
    else if (indent === undefined) this.insert(last.end, `, ${code}`)
    else if (!items.hasTrailingComma) this.insert(last.end, `,\n${indent}${code}`)
    // After a comment that follows the comma.
    else
      this.insert(
        items.end + (/^\s*?(?: \/\/.*)?/.exec(this.file.text.slice(items.end))?.[0].length ?? 0),
        `\n${indent}${code},`,
      )
  }

  /** What `export default` or `module.exports` is given. */
  get exported(): ts.Expression | undefined {
    const assigned = this.find(
      ts.isBinaryExpression,
      ({ left }) => left.getText() === 'module.exports',
    )
    return this.file.statements.find(ts.isExportAssignment)?.expression ?? assigned?.right
  }

  /** The object or list that an expression comes to, through variables, functions and `defineConfig`. */
  literalOf(
    node: ts.Node | undefined,
    depth = 0,
  ): ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | undefined {
    if (!node || depth > 20) return undefined
    if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return node
    return this.literalOf(this.#inside(node), depth + 1)
  }

  #inside(node: ts.Node): ts.Node | undefined {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isAsExpression(node)
    )
      return node.expression
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return node.body
    if (ts.isIdentifier(node))
      return this.find(ts.isVariableDeclaration, ({ name }) => name.getText() === node.text)
        ?.initializer
    if (ts.isCallExpression(node))
      return /^define\w*Config$/.test(node.expression.getText()) ? node.arguments[0] : undefined
    // With a `return` inside a branch, there is more than one config.
    const isSingle = ts.isBlock(node) && node.getText().match(/\breturn\b/g)?.length === 1
    return isSingle ? node.statements.find(ts.isReturnStatement)?.expression : undefined
  }
}
