import * as prompts from '@clack/prompts'
import { stripControlCharacters } from '@openapi-hooks/core/internal'

/** Asks the user questions. In a run that is not interactive, each method returns its default. */
export interface Prompter {
  isInteractive: boolean
  text(
    message: string,
    initial: string,
    validate?: (value: string) => string | undefined,
  ): Promise<string>
  select<Value extends string>(
    message: string,
    values: readonly Value[],
    initial: Value,
  ): Promise<Value>
  /** `hints` maps each choice to the hint beside it. The default is an empty selection. */
  multiselect(message: string, hints: Map<string, string>): Promise<string[]>
  confirm(message: string): Promise<boolean>
}

/** The user pressed Ctrl+C or Escape. */
export class CanceledError extends Error {}

async function awaitAnswer<Value>(prompt: Promise<Value>): Promise<Exclude<Value, symbol>> {
  const answer = await prompt
  if (typeof answer === 'symbol') throw new CanceledError()
  return answer as Exclude<Value, symbol>
}

const NON_INTERACTIVE: Prompter = {
  isInteractive: false,
  text: async (_, initial) => initial,
  select: async (_, __, initial) => initial,
  multiselect: async () => [],
  confirm: async () => true,
}

const INTERACTIVE: Prompter = {
  isInteractive: true,
  text: (message, initial, validate) =>
    awaitAnswer(
      prompts.text({
        message,
        placeholder: stripControlCharacters(initial),
        defaultValue: initial,
        validate: (value) => validate?.(value || initial),
      }),
    ),
  async select(message, values, initial) {
    const options = values.map((value, index) => ({
      value: index,
      label: stripControlCharacters(value),
    }))
    const initialValue = values.indexOf(initial)
    const index = await awaitAnswer(prompts.select({ message, options, initialValue }))
    return values[index] ?? initial
  },
  multiselect(message, hints) {
    const options = [...hints].map(([value, hint]) => ({
      value,
      label: stripControlCharacters(value),
      hint,
    }))
    return awaitAnswer(prompts.multiselect({ message, options, required: false, maxItems: 12 }))
  },
  confirm: (message) => awaitAnswer(prompts.confirm({ message })),
}

export function getPrompter(acceptsDefaults: boolean): Prompter {
  const hasUser = process.stdin.isTTY && process.stdout.isTTY && !process.env.CI
  return hasUser && !acceptsDefaults ? INTERACTIVE : NON_INTERACTIVE
}
