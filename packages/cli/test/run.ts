import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const getDistUrl = (name: string) => new URL(`../../../dist/${name}`, import.meta.url)

export const CLI = fileURLToPath(getDistUrl('cli.js'))
export const IMPORT_PLUGIN = `import { openapiHooks } from '${getDistUrl('vite.js')}'`
export const IMPORT_DEFINE_CONFIG = `import { defineConfig } from '${getDistUrl('index.js')}'`

/** Runs the built CLI. The exit code is null when the process had to be killed. */
export function run(cwd: string, ...args: string[]) {
  const { NODE_ENV: _, ...env } = process.env
  const command = [CLI, ...args]
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd, env, timeout: 50_000 }
    const child = execFile(process.execPath, command, options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    )
  })
}
