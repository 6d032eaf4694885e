/** How values are converted between the wire and the app, in both directions. */
export interface ConvertOptions {
  /**
   * Makes each `date-time` a `Date`. A `date` stays a string, since it has no time zone.
   * @default false
   */
  dates?: boolean | undefined
  /**
   * Makes each `int64` and `uint64` a bigint or a string, with all of its digits. By default it is
   * a number, which is exact only up to 2^53.
   */
  int64?: 'bigint' | 'string' | false | undefined
  /**
   * Gives declared properties, and path and query parameters, their names in camelCase. The keys of
   * maps and undeclared fields stay as they are.
   * @default false
   */
  camelCase?: boolean | undefined
  /**
   * Makes a number of each value that is declared as a number or its digits, as ASP.NET Core 10
   * declares all numbers.
   * @default false
   */
  numericStrings?: boolean | undefined
  /**
   * Maps a `format` to the path of a module that exports `decode` and `encode`. Values of that
   * format have the type that `decode` returns.
   *
   * @example
   * formats: { decimal: 'src/formats/decimal.ts' }
   */
  formats?: Record<string, string> | undefined
}
