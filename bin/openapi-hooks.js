#!/usr/bin/env node
// pnpm links a workspace's commands before it builds, and warns of one that is not there yet.
import module from 'node:module'

// From Node 22 on, this spares later runs the compiling of our code and of TypeScript.
module.enableCompileCache?.()
await import('../dist/cli.js')
