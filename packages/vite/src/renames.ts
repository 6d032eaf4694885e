const OPERATION =
  /^export const (\S+) = \S+ \$define\(\{ name: '[^']*', (method: '\w+', path: '(?:[^'\\]|\\.)*')/gm

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Follows the operations of one API through their renames, by their method and path. */
export class Renames {
  /** The route of each operation in the latest `index.js`, by its name. */
  #routes = new Map<string, string>()
  /** The latest name of each operation that was renamed, by each of its earlier names. */
  readonly #newNames = new Map<string, string>()

  /** Compares an `index.js` with the one before it. */
  record(index: string): void {
    const before = this.#routes
    const routes = new Map(
      [...index.matchAll(OPERATION)].map(([, name = '', route = '']) => [name, route]),
    )
    const removed = [...before].filter(([name]) => !routes.has(name))
    const added = [...routes].filter(([name]) => !before.has(name))
    const addedByRoute = new Map(added.map(([name, route]) => [route, name]))
    // A name that is derived from the path changes with it, so a lone pair counts as a rename too.
    const loneName = removed.length === 1 && added.length === 1 ? added[0]?.[0] : undefined
    const renamed = new Map(
      removed.map(([name, route]) => [name, addedByRoute.get(route) ?? loneName]),
    )
    for (const [old, latest] of this.#newNames)
      this.#newNames.set(old, renamed.get(latest) ?? latest)
    for (const [old, name] of renamed) if (name) this.#newNames.set(old, name)
    this.#routes = routes
  }

  /** Lists what an export may be called now, such as `useFindPets` for `useListPets`. */
  listNewNames(name: string): string[] {
    return [...this.#newNames]
      .sort(([a], [b]) => b.length - a.length)
      .flatMap(([old, latest]) => [
        name.replace(old, () => latest),
        name.replace(capitalize(old), () => capitalize(latest)),
      ])
      .filter((candidate) => candidate !== name)
  }
}
