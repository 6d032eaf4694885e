#!/usr/bin/env node
// pnpm links a workspace's commands before it builds, and warns of one that is not there yet.
import '../dist/cli.js'
