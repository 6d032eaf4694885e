/** Prints a chain such as `.min(1).max(5)`, skipping each method whose argument is undefined. */
export const printMethodCalls = (
  ...pairs: [method: string, argument: string | number | undefined][]
): string =>
  pairs
    .map(([method, argument]) => (argument === undefined ? '' : `.${method}(${argument})`))
    .join('')
