import { percentEncode } from '../utils/values.js'

const MASK = '***'

/** The start of a secret that is shorter than this may as well be an ordinary word. */
const MIN_PREFIX_LENGTH = 8

/** A server's message is cut short, and so may end in the middle of a long token. */
function maskTruncatedSecret(message: string, secret: string): string {
  for (let length = secret.length - 1; length >= MIN_PREFIX_LENGTH; length--) {
    if (message.endsWith(secret.slice(0, length))) return message.slice(0, -length) + MASK
  }
  return message
}

const maskSecret = (message: string, secret: string): string =>
  maskTruncatedSecret(message.replaceAll(secret, MASK), secret)

/** A message quotes the server or the transport, and either may quote the request. */
export function hideSecrets(error: unknown, secrets: string[]): void {
  const variants = secrets
    .flatMap((secret) => [secret.trim(), percentEncode(secret)])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
  // It grows by the causes.
  const chain = new Set([error])
  for (const current of chain) {
    if (!(current instanceof Error)) continue
    chain.add(current.cause)
    const message = variants.reduce(maskSecret, current.message)
    if (message === current.message) continue
    // A DOMException's members cannot be set, which must not become an error of its own.
    Reflect.set(current, 'stack', current.stack?.split(current.message).join(message))
    Reflect.set(current, 'message', message)
  }
}
