/** A validation error from Ajv. `data` and `parentSchema` come from its `verbose` option. */
export interface SchemaError {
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

/** Matches `<pointer> <value>` when the value selects a `oneOf` branch, as `in: query` does. */
const DISCRIMINATORS =
  /\/(in (query|header|path|cookie|formData|body)|type (apiKey|http|oauth2|openIdConnect|basic|string|number|integer|boolean|array|object)|flow (implicit|password|application|accessCode))$/

const isUnionError = ({ keyword }: SchemaError): boolean =>
  keyword === 'oneOf' || keyword === 'anyOf'

const isUnder = (path: string, ancestor: string): boolean => `${path}/`.startsWith(`${ancestor}/`)

/** Whether the error comes from a branch that the value was never meant to match. */
const isFromOtherBranch = ({ keyword, params, instancePath, data }: SchemaError): boolean =>
  params.missingProperty === '$ref' ||
  (keyword === 'enum' && typeof data === 'string' && DISCRIMINATORS.test(`${instancePath} ${data}`))

/**
 * Picks the error that most likely explains a failed `oneOf`. The real mistake is reported by
 * several branches, or lies deep inside the intended branch.
 */
function pickLikeliestError(errors: SchemaError[]): SchemaError | undefined {
  const getErrorKey = ({ instancePath, keyword, params }: SchemaError) =>
    `${instancePath} ${keyword} ${params.additionalProperty ?? params.missingProperty}`
  const listDuplicates = (error: SchemaError) =>
    errors.filter((other) => getErrorKey(other) === getErrorKey(error))
  const getScore = (error: SchemaError) =>
    listDuplicates(error).length * 100 +
    error.instancePath.split('/').length * 2 +
    Number(error.keyword !== 'additionalProperties')
  const [best] = errors.toSorted((a, b) => getScore(b) - getScore(a))
  if (best?.keyword !== 'enum') return best
  const allowedValues = [
    ...new Set(listDuplicates(best).flatMap(({ params }) => params.allowedValues ?? [])),
  ]
  return { ...best, params: { allowedValues } }
}

/** Lists a pointer and its ancestors, nearest first: `/a/b`, `/a` and the empty root pointer. */
const listAncestorPaths = (path: string): string[] =>
  path.split('/').map((_, index, keys) => keys.slice(0, keys.length - index).join('/'))

/** Keeps one error per mistake. Ajv reports every branch of a failed `oneOf`, at every level. */
export function selectRootCauses(errors: SchemaError[]): SchemaError[] {
  const unions = new Map(errors.filter(isUnionError).map((union) => [union.instancePath, union]))
  const outerPaths = new Set([...unions.keys()].flatMap((path) => listAncestorPaths(path).slice(1)))
  const errorsByUnion = new Map([...unions.keys()].map((path) => [path, [] as SchemaError[]]))
  const plainErrors: SchemaError[] = []
  for (const error of errors) {
    if (isUnionError(error) || error.keyword === 'if') continue
    const unionPath = listAncestorPaths(error.instancePath).find((path) => unions.has(path))
    if (unionPath === undefined) plainErrors.push(error)
    else if (!isFromOtherBranch(error)) errorsByUnion.get(unionPath)?.push(error)
  }
  // A union that contains another failed union is explained by the inner one.
  const unionCauses = [...unions]
    .filter(([path]) => !outerPaths.has(path))
    .map(([path, union]) => pickLikeliestError(errorsByUnion.get(path) ?? []) ?? union)

  // Ajv also reports a property as unevaluated when its value has an error. Drop that duplicate.
  const causes = [...plainErrors, ...unionCauses]
  const others = causes.filter(({ keyword }) => keyword !== 'unevaluatedProperties')
  return causes.filter(
    ({ keyword, instancePath, params }) =>
      keyword !== 'unevaluatedProperties' ||
      !others.some((other) =>
        isUnder(other.instancePath, `${instancePath}/${params.unevaluatedProperty}`),
      ),
  )
}
