export const getBasePath = (baseUrl: string): string =>
  baseUrl.replace(/^(\w+:)?\/\/[^/]*|\/+$/g, '')
