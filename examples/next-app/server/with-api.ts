// Starts the API, and then runs a Next.js command with the API's URL in API_URL.
import { fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { createApi, listen } from './api.ts'

const { url } = await listen(createApi())
const next = fork(
  createRequire(import.meta.url).resolve('next/dist/bin/next'),
  process.argv.slice(2),
  { env: { ...process.env, API_URL: url, NEXT_TELEMETRY_DISABLED: '1' } },
)
next.on('exit', (code) => process.exit(code ?? 1))
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => next.kill(signal))
