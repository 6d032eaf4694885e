export const basePathOf = (baseUrl: string): string =>
  baseUrl.replace(/^(\w+:)?\/\/[^/]*|\/+$/g, '')
