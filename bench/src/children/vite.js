// Runs Vite's dev server in the working directory until the benchmark disconnects.
import { createServer } from 'vite'

process.on('disconnect', () => process.exit())

const server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } })
await server.listen()
process.send({ type: 'listening', port: server.httpServer.address().port })
