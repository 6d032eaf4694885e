/** Returns the path of a base URL: `https://example.com/v1/` becomes `/v1`. */
export const getBasePath = (baseUrl: string): string =>
  baseUrl.replace(/^(\w+:)?\/\/[^/]*|\/+$/g, '')
