import * as prompts from '@clack/prompts'
import { stripControlCharacters } from '@openapi-hooks/core/internal'

/** Each gives its default where nobody can be asked. */
export interface Questions {
  isLive: boolean
  text(
    message: string,
    initial: string,
    faultIn?: (value: string) => string | undefined,
  ): Promise<string>
  one<Value extends string>(
    message: string,
    values: readonly Value[],
    initial: Value,
  ): Promise<Value>
  /** An empty answer stands for all. */
  some(message: string, hints: Map<string, string>): Promise<string[]>
  confirm(message: string): Promise<boolean>
}

/** The user pressed Ctrl+C or Escape. */
export class Cancelled extends Error {}

async function answerTo<Value>(prompt: Promise<Value>): Promise<Exclude<Value, symbol>> {
  const answer = await prompt
  if (typeof answer === 'symbol') throw new Cancelled()
  return answer as Exclude<Value, symbol>
}

const DEFAULTS: Questions = {
  isLive: false,
  text: async (_, initial) => initial,
  one: async (_, __, initial) => initial,
  some: async () => [],
  confirm: async () => true,
}

const LIVE: Questions = {
  isLive: true,
  text: (message, initial, faultIn) =>
    answerTo(
      prompts.text({
        message,
        placeholder: stripControlCharacters(initial),
        defaultValue: initial,
        validate: (value) => faultIn?.(value || initial),
      }),
    ),
  async one(message, values, initial) {
    const options = values.map((value, index) => ({
      value: index,
      label: stripControlCharacters(value),
    }))
    return (
      values[
        await answerTo(prompts.select({ message, options, initialValue: values.indexOf(initial) }))
      ] ?? initial
    )
  },
  some(message, hints) {
    const options = [...hints].map(([value, hint]) => ({
      value,
      label: stripControlCharacters(value),
      hint,
    }))
    return answerTo(prompts.multiselect({ message, options, required: false, maxItems: 12 }))
  },
  confirm: (message) => answerTo(prompts.confirm({ message })),
}

export const questionsFor = (isSilenced: boolean): Questions =>
  !isSilenced && process.stdin.isTTY && process.stdout.isTTY && !process.env.CI ? LIVE : DEFAULTS
