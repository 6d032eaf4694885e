/** `new Response` refuses even an empty body with these statuses. */
export const bodyFor = (status: number, body: BodyInit | null): BodyInit | null =>
  [204, 205, 304].includes(status) ? null : body
