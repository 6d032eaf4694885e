// Finds the parameters that a request carries although its input does not have them.
import { getOwn, type Values } from '../../utils/values.js'
import type { CallOptions, ClientConfig } from '../client.js'
import type { Descriptor } from '../descriptor.js'

/** Lists the names that the client's credentials are sent under. No function is called to tell. */
const listCredentialNames = (
  { auth: alternatives = [] }: Descriptor,
  { auth }: ClientConfig,
  location: 'header' | 'query',
): string[] =>
  alternatives
    .flatMap((schemes) => Object.entries(schemes))
    .filter(([name, scheme]) => scheme[0] === location && getOwn(auth as Values | undefined, name))
    .map(([, scheme]) => scheme[1] as string)

/** Returns the value of a header, whatever the case of its name, or null if there is none. */
export function readHeader(headers: HeadersInit | undefined, name: string): string | null {
  try {
    return new Headers(headers).get(name)
  } catch {
    // Building the request reports invalid headers, as an `ApiError`.
    return null
  }
}

/**
 * Checks whether the client's `headers`, the call's `headers` option or a credential fills a
 * parameter. `part` is the key of the input, and `name` is the name that is sent.
 */
export function isSuppliedElsewhere(
  descriptor: Descriptor,
  config: ClientConfig,
  options: Pick<CallOptions, 'headers'>,
  part: string,
  name: string,
): boolean {
  if (part === 'query') return listCredentialNames(descriptor, config, 'query').includes(name)
  if (part !== 'headers') return false
  return (
    readHeader(config.headers, name) !== null ||
    readHeader(options.headers, name) !== null ||
    listCredentialNames(descriptor, config, 'header').some(
      (credential) => credential.toLowerCase() === name.toLowerCase(),
    )
  )
}
