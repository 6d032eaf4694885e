// The JSON is written by hand, because the id has more digits than a number holds.
const DONATION_ID = '9007199254740993'
const FIELDS = '"amount": "12.50", "changedAt": "2026-03-04T05:06:07.123456Z"'

export default defineEventHandler((event) => {
  const id = BigInt(getRouterParam(event, 'id') ?? '')
  setHeader(event, 'content-type', 'application/json')
  if (String(id) !== DONATION_ID) setResponseStatus(event, 410)
  return `{ "id": ${id}, ${FIELDS} }`
})
