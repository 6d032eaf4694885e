import { percentEncode } from '../utils/values.js'

const MASK = '***'

/** A shorter prefix of a secret could be an ordinary word, so it is not masked. */
const MIN_PREFIX_LENGTH = 8

/** A server's message is truncated, so it may end in the middle of a long token. */
function maskTruncatedSecret(message: string, secret: string): string {
  for (let length = secret.length - 1; length >= MIN_PREFIX_LENGTH; length--) {
    if (message.endsWith(secret.slice(0, length))) return message.slice(0, -length) + MASK
  }
  return message
}

const maskSecret = (message: string, secret: string): string =>
  maskTruncatedSecret(message.replaceAll(secret, MASK), secret)

/**
 * Replaces credentials with `***` in the message and stack of an error and its causes. A message
 * may quote the server or the transport, and either may quote the request.
 */
export function hideSecrets(error: unknown, secrets: string[]): void {
  const variants = secrets
    .flatMap((secret) => [secret.trim(), percentEncode(secret)])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
  // Walk the `cause` chain. The Set guards against cycles.
  const chain = new Set([error])
  for (const current of chain) {
    if (!(current instanceof Error)) continue
    chain.add(current.cause)
    const message = variants.reduce(maskSecret, current.message)
    if (message === current.message) continue
    // A DOMException's message is read-only. `Reflect.set` fails silently instead of throwing.
    Reflect.set(current, 'stack', current.stack?.split(current.message).join(message))
    Reflect.set(current, 'message', message)
  }
}
