const createMatcher = (pattern: RegExp) => (value: string) => pattern.test(value)

function isDate(value: string): boolean {
  const date = new Date(`${value}T00:00:00Z`)
  return (
    /^\d{4}-\d\d-\d\d$/.test(value) &&
    !Number.isNaN(date.getTime()) &&
    date.toISOString().startsWith(value)
  )
}

const isTime = (value: string): boolean =>
  /^([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/.test(value)

/** Safari 16 has no `URL.canParse`, and React Native's `URL` accepts any text. */
function canParseUrl(value: string): boolean {
  try {
    return !!new URL(value).protocol
  } catch {
    return false
  }
}

const isUrl = (value: string): boolean => /^\S+$/.test(value) && canParseUrl(value)

/** Validators for the formats that the Zod schemas check. Each is at least as strict as Zod's. */
export const FORMAT_VALIDATORS: Record<string, (value: string) => boolean> = {
  date: isDate,
  'date-time': (value) =>
    value[10] === 'T' && isDate(value.slice(0, 10)) && isTime(value.slice(11)),
  email: /*#__PURE__*/ createMatcher(/^[\w+-]+(\.[\w+-]+)*@([a-z\d]+(-[a-z\d]+)*\.)+[a-z]{2,}$/i),
  uuid: /*#__PURE__*/ createMatcher(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  uri: isUrl,
  url: isUrl,
  ipv4: /*#__PURE__*/ createMatcher(/^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/),
  ipv6: (value) => /^[\da-f:]+$/i.test(value) && canParseUrl(`http://[${value}]`),
  byte: /*#__PURE__*/ createMatcher(/^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/),
}
