import { createApp, createDefaultEnvironment, getFrameworkById } from '@tanstack/create'

// The scaffolder would look up each "latest" itself. Without a network it leaves them to the test.
globalThis.fetch = async () => Response.error()

await createApp(createDefaultEnvironment(), {
  projectName: 'app',
  targetDir: process.argv[2],
  framework: getFrameworkById('react'),
  mode: 'file-router',
  projectPreset: 'blank',
  typescript: true,
  tailwind: false,
  packageManager: 'pnpm',
  git: false,
  install: false,
  intent: false,
  chosenAddOns: [],
  addOnOptions: {},
})
