const matching = (pattern: RegExp) => (text: string) => pattern.test(text)

function isDate(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`)
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) &&
    !Number.isNaN(date.getTime()) &&
    date.toISOString().startsWith(text)
  )
}

const isTime = (text: string): boolean =>
  /^([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/.test(text)

const isUrl = (text: string): boolean => /^\S+$/.test(text) && URL.canParse(text)

/** The formats that the Zod schemas check, each at least as strictly as they do. */
export const FORMATS: Record<string, (text: string) => boolean> = {
  date: isDate,
  'date-time': (text) => text[10] === 'T' && isDate(text.slice(0, 10)) && isTime(text.slice(11)),
  email: /*#__PURE__*/ matching(/^[\w+-]+(\.[\w+-]+)*@([a-z\d]+(-[a-z\d]+)*\.)+[a-z]{2,}$/i),
  uuid: /*#__PURE__*/ matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  uri: isUrl,
  url: isUrl,
  ipv4: /*#__PURE__*/ matching(/^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/),
  ipv6: (text) => /^[\da-f:]+$/i.test(text) && URL.canParse(`http://[${text}]`),
  byte: /*#__PURE__*/ matching(/^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/),
}
