import { expect, test } from 'vitest'
import { runCli } from '../support/cli.ts'
import { createProject, PACKAGE, readText } from '../support/project.ts'

const COMMANDS = ['init', 'generate', 'validate', 'inspect', 'diff', 'usage', 'completions']
const root = await createProject()

test.concurrent.each(['--version', '-v'])('%s prints the version alone', async (flag) => {
  const { version } = JSON.parse(readText(root, PACKAGE, 'package.json'))
  expect(await runCli(root, flag)).toMatchObject({ code: 0, stdout: `${version}\n` })
})

test.concurrent.each(['--help', '-h', 'completions bash', 'completions zsh', 'completions fish'])(
  '`%s` names each command',
  async (line) => {
    const { code, stdout } = await runCli(root, line)
    expect(code).toBe(0)
    expect(COMMANDS.filter((command) => !stdout.includes(command))).toEqual([])
  },
)

test.concurrent.each(COMMANDS)('`%s` takes --help', async (command) => {
  expect(await runCli(root, `${command} --help`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(command),
  })
})

test.concurrent.each([
  'no-such-command',
  'generate --no-such-flag',
  'generate --hooks no-such-flavor',
  'generate --watch --check',
  'diff',
  'completions no-such-shell',
])('the wrong call `%s` exits 2', async (line) => {
  expect(await runCli(root, line)).toMatchObject({ code: 2 })
})
