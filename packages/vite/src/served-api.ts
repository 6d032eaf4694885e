import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  type GeneratedFile,
  listBuiltInModules,
  type ResolvedOptions,
  readManifest,
} from '@openapi-hooks/core/internal'
import type { DevEnvironment, EnvironmentModuleNode } from 'vite'
import { listFolderAliases } from './paths.ts'

/** The text of each JavaScript file, by its path in the generated folder. */
export type Scripts = Map<string, string>

const isScript = (path: string): boolean => path.endsWith('.js')

export const collectScripts = (files: GeneratedFile[]): Scripts =>
  new Map(files.filter(({ path }) => isScript(path)).map(({ path, content }) => [path, content]))

/** One API's folder as the dev server has served it. */
export class ServedApi {
  readonly options: ResolvedOptions
  #scripts: Scripts | undefined
  #folders: string[] = []

  constructor(options: ResolvedOptions) {
    this.options = options
  }

  /** Records the scripts of a new run, and returns the previous ones if there are any. */
  serve(scripts: Scripts): Scripts | undefined {
    const previous = this.#scripts
    this.#scripts = scripts
    this.#folders = listFolderAliases(this.options.output)
    return previous
  }

  /** When the first run fails, the app runs on the files that an earlier process generated. */
  serveLastOutput(): void {
    if (this.#scripts) return
    const { output } = this.options
    try {
      const paths = [...readManifest(output).keys()].filter(isScript)
      this.serve(new Map(paths.map((path) => [path, readFileSync(join(output, path), 'utf8')])))
    } catch {
      // An incomplete folder cannot be updated in place, so the next run reloads the page.
      this.serve(new Map())
    }
  }

  /** Returns a generated script's path within the folder, which may hold the user's modules too. */
  toScriptPath(file: string): string | undefined {
    const folder = this.#folders.find((name) => file.startsWith(`${name}/`))
    if (!folder) return undefined
    const path = file.slice(folder.length + 1)
    const isEntry = listBuiltInModules(this.options).some((name) => path === `${name}.js`)
    return isEntry || this.#scripts?.has(path) ? path : undefined
  }

  findModules(path: string, { moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
    return this.#folders.flatMap((name) => [
      ...(moduleGraph.getModulesByFile(`${name}/${path}`) ?? []),
    ])
  }
}
