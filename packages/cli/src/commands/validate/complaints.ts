/** One of Ajv's errors. */
export interface Complaint {
  keyword: string
  instancePath: string
  message?: string
  data?: unknown
  parentSchema?: { properties?: object }
  params: {
    additionalProperty?: string
    unevaluatedProperty?: string
    missingProperty?: string
    allowedValues?: unknown[]
  }
}

/** The values by which OpenAPI's schemas choose among the members of a `oneOf`. */
const TAGS =
  /\/(in (query|header|path|cookie|formData|body)|type (apiKey|http|oauth2|openIdConnect|basic|string|number|integer|boolean|array|object)|flow (implicit|password|application|accessCode))$/

const isChoice = ({ keyword }: Complaint): boolean => keyword === 'oneOf' || keyword === 'anyOf'

const isUnder = (path: string, above: string): boolean => `${path}/`.startsWith(`${above}/`)

/** It says only that a value is not some other thing than it is meant to be. */
const isOfOtherMember = ({ keyword, params, instancePath, data }: Complaint): boolean =>
  params.missingProperty === '$ref' ||
  (keyword === 'enum' && typeof data === 'string' && TAGS.test(`${instancePath} ${data}`))

/** A true fault is found by several members, or deep in the one that is meant. */
function likeliest(complaints: Complaint[]): Complaint | undefined {
  const identity = ({ instancePath, keyword, params }: Complaint) =>
    `${instancePath} ${keyword} ${params.additionalProperty ?? params.missingProperty}`
  const alike = (complaint: Complaint) =>
    complaints.filter((other) => identity(other) === identity(complaint))
  const rank = (complaint: Complaint) =>
    alike(complaint).length * 100 +
    complaint.instancePath.split('/').length * 2 +
    Number(complaint.keyword !== 'additionalProperties')
  const [best] = complaints.toSorted((a, b) => rank(b) - rank(a))
  if (best?.keyword !== 'enum') return best
  const allowedValues = [
    ...new Set(alike(best).flatMap(({ params }) => params.allowedValues ?? [])),
  ]
  return { ...best, params: { allowedValues } }
}

const ancestorsOf = (path: string): string[] =>
  path.split('/').map((_, index, keys) => keys.slice(0, keys.length - index).join('/'))

/** Ajv complains for each member of a failed `oneOf`, at every level. This keeps one per fault. */
export function telling(all: Complaint[]): Complaint[] {
  const choices = new Map(all.filter(isChoice).map((choice) => [choice.instancePath, choice]))
  const outer = new Set([...choices.keys()].flatMap((path) => ancestorsOf(path).slice(1)))
  const groups = new Map([...choices.keys()].map((path) => [path, [] as Complaint[]]))
  const plain: Complaint[] = []
  for (const complaint of all) {
    if (isChoice(complaint) || complaint.keyword === 'if') continue
    const choice = ancestorsOf(complaint.instancePath).find((path) => choices.has(path))
    if (choice === undefined) plain.push(complaint)
    else if (!isOfOtherMember(complaint)) groups.get(choice)?.push(complaint)
  }
  const chosen = [...choices]
    .filter(([path]) => !outer.has(path))
    .map(([path, choice]) => likeliest(groups.get(path) ?? []) ?? choice)

  // A field with a fault in it counts as unevaluated too, and so may the fields beside it.
  const faults = [...plain, ...chosen]
  const others = faults.filter(({ keyword }) => keyword !== 'unevaluatedProperties')
  return faults.filter(
    ({ keyword, instancePath, params }) =>
      keyword !== 'unevaluatedProperties' ||
      !others.some((other) =>
        isUnder(other.instancePath, `${instancePath}/${params.unevaluatedProperty}`),
      ),
  )
}
