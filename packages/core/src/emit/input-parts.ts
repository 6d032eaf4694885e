/** The keys of an operation's input that hold parameters, each with its OpenAPI location (`in`). */
export const INPUT_PARTS = {
  path: 'path',
  query: 'query',
  headers: 'header',
  cookies: 'cookie',
} as const
