import { dirname, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import {
  createLocator,
  type Diagnostic,
  formatWarnings,
  GenerationError,
} from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { logger } from '../terminal/logger.ts'
import { ADAPTER_ENTRY, type ConfigSource, isNuxtConfig } from './config-sources.ts'
import { findNodes, getPropertyKey, NotConstantError, readConstant } from './read-constant.ts'

/** What a bundler's config gives to the plugin. */
export interface BundlerOptions {
  /** Undefined for a plugin without an argument. */
  options: unknown
  root: string
}

/** The position of the options among each function's arguments. */
const OPTIONS_INDEX = new Map([
  ['openapiHooks', 0],
  ['withOpenapiHooks', 1],
])

/** The setting that moves each bundler's root away from the working directory. */
const ROOT_SETTINGS: Record<string, string> = {
  vite: 'root',
  nuxt: 'rootDir',
  metro: 'projectRoot',
  webpack: 'context',
  rspack: 'context',
  rsbuild: 'root',
  rolldown: 'cwd',
  esbuild: 'absWorkingDir',
}

/** Keys that mark an object as a bundler's config. */
const CONFIG_KEY =
  /^(plugins|entry|entryPoints|input|source|modules?|resolver|vite|rootDir|projectRoot|absWorkingDir)$/

function createDiagnostic(node: ts.Node, message: string): Diagnostic {
  const { fileName, text } = node.getSourceFile()
  return {
    code: 'bad-config',
    message,
    fix: 'Put the options in openapi-hooks.config.ts in the working directory, and pass none to the plugin. The build and the command line both read that file.',
    place: createLocator(fileName, text)(node.getStart()),
  }
}

/** A place where a value is given. A call of the plugin without options has no `value`. */
interface Setting {
  node: ts.Node
  value: ts.Node | undefined
}

const toSetting = (node: ts.Node): Setting => ({ node, value: node })

const getLastName = (node: ts.Node): string =>
  (ts.isPropertyAccessExpression(node) ? node.name : node).getText()

/** Maps each local name to the name that it was imported or assigned from. */
function findAliases(file: ts.SourceFile): Map<string, string> {
  const isBinding = (node: ts.Node) => ts.isImportSpecifier(node) || ts.isBindingElement(node)
  const pairs = [
    ...findNodes(file, isBinding).map(({ name, propertyName }) => [name, propertyName]),
    ...findNodes(file, ts.isVariableDeclaration).map(({ name, initializer }) => [
      name,
      initializer,
    ]),
  ]
  return new Map(
    pairs.flatMap(([name, from]) => (name && from ? [[name.getText(), getLastName(from)]] : [])),
  )
}

function findPluginCalls(file: ts.SourceFile): Setting[] {
  const aliases = findAliases(file)
  return findNodes(file, ts.isCallExpression).flatMap((call) => {
    const name = getLastName(call.expression)
    const index = OPTIONS_INDEX.get(name) ?? OPTIONS_INDEX.get(aliases.get(name) ?? '')
    if (index === undefined) return []
    return { node: call, value: call.arguments.find(ts.isSpreadElement) ?? call.arguments[index] }
  })
}

const findProperties = (file: ts.SourceFile, key: string): ts.ObjectLiteralElementLike[] =>
  findNodes(file, ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties)
    .filter((property) => getPropertyKey(property) === key)

/** Checks that a property is part of the config itself, and not of a setting or of another plugin. */
const isTopLevel = ({ parent }: ts.Node): boolean =>
  !ts.findAncestor(parent, (node) => ts.isPropertyAssignment(node) || ts.isNewExpression(node))

/** Nuxt takes options beside a module's name in `modules`, or under the module's own key. */
function findNuxtOptions(file: ts.SourceFile): Setting[] {
  const inModules = findNodes(file, ts.isArrayLiteralExpression).flatMap(({ elements, parent }) => {
    const [name, options] = elements
    const isPair = ts.isArrayLiteralExpression(parent) && ADAPTER_ENTRY.test(name?.getText() ?? '')
    return isPair && options ? options : []
  })
  const properties = findProperties(file, 'openapiHooks')
  // Under a key such as `$production`, the options apply to only some commands.
  const conditional = properties.find((property) => !isTopLevel(property))
  if (conditional) throw new NotConstantError(conditional)
  return [...inModules, ...properties].map(toSetting)
}

/** Reads a value that may be set in several places, such as a client's and a server's config. */
function readSingleValue(settings: Setting[]): unknown {
  const values = settings.map(({ value }) => value && readConstant(value))
  const other = settings.find((_, index) => !isDeepStrictEqual(values[index], values[0]))
  if (other) throw new NotConstantError(other.node)
  return values[0]
}

/** A name such as `context` or `cwd` has other uses, so the object must also look like a config. */
const isRootSetting = (property: ts.ObjectLiteralElementLike): boolean =>
  isTopLevel(property) &&
  ts.isObjectLiteralExpression(property.parent) &&
  property.parent.properties.some((other) => CONFIG_KEY.test(getPropertyKey(other) ?? ''))

/** A root that cannot be read is only a warning, because it is nearly always `base`. */
function readRoot(files: ts.SourceFile[], adapters: string[], base: string): string {
  const properties = adapters
    .flatMap((name) => ROOT_SETTINGS[name] ?? [])
    .flatMap((key) => files.flatMap((file) => findProperties(file, key)))
    .filter(isRootSetting)
  try {
    return resolve(base, String(readSingleValue(properties.map(toSetting)) ?? ''))
  } catch (error) {
    if (!(error instanceof NotConstantError)) throw error
    const message = `The command line cannot read the bundler's root, and takes it to be ${base}.`
    for (const line of formatWarnings([createDiagnostic(error.node, message)])) logger.warn(line)
    return base
  }
}

/**
 * Reads the plugin's options from the text of a bundler's config, or throws if that cannot be done
 * with certainty. `entry` is the config that the user named, if any.
 */
export function readBundlerOptions(sources: ConfigSource[], entry?: string): BundlerOptions {
  const files = sources.map(({ file, text }) =>
    ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true),
  )
  const adapters = sources.flatMap(({ text }) => ADAPTER_ENTRY.exec(text)?.[1] ?? [])
  // These frameworks start from the folder of their config, and bundlers from the working directory.
  const isFramework = adapters.some((name) => ['next', 'nuxt', 'metro'].includes(name))
  const base = entry && isFramework ? dirname(entry) : process.cwd()
  try {
    const settings = files.flatMap((file) =>
      isNuxtConfig(file.fileName) ? findNuxtOptions(file) : findPluginCalls(file),
    )
    return { options: readSingleValue(settings), root: readRoot(files, adapters, base) }
  } catch (error) {
    if (!(error instanceof NotConstantError)) throw error
    const message =
      'The command line cannot read the options of the build, because only running the config would show which value applies here.'
    throw new GenerationError([createDiagnostic(error.node, message)])
  }
}
