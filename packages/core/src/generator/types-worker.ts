import { parentPort } from 'node:worker_threads'
import { printShape } from '../emit/types/print.ts'

// Shapes come as JSON, which is also their key in the memo and is quicker to pass than objects.
parentPort?.on('message', (shapes: string[]) => {
  parentPort?.postMessage(shapes.map((json) => printShape(JSON.parse(json))))
})
