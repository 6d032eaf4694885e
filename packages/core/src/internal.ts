// The one entry through which the adapters and the command line reach core. It is not public.

export { findConfigFile } from './config/config-file.ts'
export {
  DEFAULT_HOOK_LIBRARY,
  getHookLibrary,
  HOOK_LIBRARIES,
  HOOK_LIBRARY_NAMES,
  type HookLibrary,
} from './config/hook-libraries.ts'
export { expandConfig, findApiConfigs, loadConfig, readApiConfigs } from './config/load-config.ts'
export type { Config, Hooks, Options, ResolvedOptions } from './config/options.ts'
export {
  type ApiConfig,
  detectDefaultHooks,
  getUrlInput,
  resolveApiConfigs,
  resolveConfig,
} from './config/resolve.ts'
export { isHttpUrl, validateConfig } from './config/validate.ts'
export type { BundlerPackage } from './config/versions.ts'
export { DiagnosticCollector, type NodePosition } from './diagnostics/collector.ts'
export { createLocator, type Diagnostic, type SourceLocation } from './diagnostics/diagnostic.ts'
export { createError, GenerationError, getErrorCode, getErrorMessage } from './diagnostics/error.ts'
export {
  formatCodeFrame,
  formatError,
  formatWarnings,
  stripControlCharacters,
  toDisplayPath,
} from './diagnostics/format.ts'
export { didYouMean } from './diagnostics/suggest.ts'
export { INVALIDATION_REASONS } from './emit/hooks/cache-effects.ts'
export { listHookExports } from './emit/hooks/exports.ts'
export { INPUT_PARTS } from './emit/input-parts.ts'
export { listBuiltInModules } from './emit/modules.ts'
export { isQueryWithoutRequiredInput } from './emit/sample-operation.ts'
export { toStringLiteral, toValueKey } from './emit/text.ts'
export { findCacheFolder } from './generator/cache.ts'
export { Generator, type Run } from './generator/generator.ts'
export { warnAboutOldBundler } from './generator/old-versions.ts'
export { formatCount, type Logger } from './generator/reporter.ts'
export { buildApi, loadSpec } from './generator/stages.ts'
export { listInvalidations } from './ir/invalidation/index.ts'
export { PLACEHOLDER } from './ir/operations/urls.ts'
export type { Spec } from './load/index.ts'
export { Inputs } from './load/inputs.ts'
export { MAX_BYTES } from './load/limits.ts'
export { formatPointer, parsePointer } from './load/refs/pointer.ts'
export { type RemoteCache, RemoteFiles } from './load/remote/index.ts'
export type { Api, NamedSchema, Operation } from './model/api.ts'
export type { Invalidation } from './model/behavior.ts'
export type { GeneratedFile } from './model/emitter.ts'
export type { Body, Parameter, Response } from './model/messages.ts'
export type { Schema } from './model/schema.ts'
export { readManifest } from './output/manifest.ts'
export { planOutput } from './output/plan.ts'
export { createSharedHooks, startBuild } from './plugin/bundler-hooks.ts'
export { PLUGIN_NAME, VIRTUAL_ID } from './plugin/constants.ts'
export { settleAll } from './plugin/errors.ts'
export { createPrefixedLogger, toPrintableError } from './plugin/logging.ts'
export type { CompilerPlugin, NamedPlugin, SetupPlugin } from './plugin/plugin-types.ts'
export { Project } from './plugin/project.ts'
export { Session, type SessionMode } from './plugin/session.ts'
export { SessionPool } from './plugin/session-pool.ts'
export { hashContent } from './utils/hash.ts'
export {
  compareStrings,
  getOwn,
  isContainer,
  isObject,
  type JsonObject,
  setOwn,
  toArray,
  unique,
} from './utils/json.ts'
export { isInside, toImportSpecifier, toPosixPath } from './utils/paths.ts'
export type { WatchListener } from './watch/spec-watcher.ts'
