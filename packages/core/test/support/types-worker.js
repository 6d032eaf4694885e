// Node 20 cannot run TypeScript, so tests start the worker's source through jiti.
import { createJiti } from 'jiti'

await createJiti(import.meta.url).import('../../src/generator/types-worker.ts')
