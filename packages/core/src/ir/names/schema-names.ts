// Names the types of schemas, and applies the `renameSchemas` option.
import type { ResolvedOptions, SchemaInfo } from '../../config/options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { createCallbackError } from '../../diagnostics/error.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { compareStrings, getOwn, toArray } from '../../utils/json.ts'
import type { SchemaEntry } from '../schemas/registry.ts'
import { isIdentifier, isReserved, pascalCase } from './identifiers.ts'
import { type NameClaim, NameTable, numberDuplicates } from './table.ts'

type Labeled = Pick<SchemaEntry, 'id' | 'label' | 'isComponent'>

/** Returns each schema with its default name, in order of priority. */
function listDefaultNames(entries: Labeled[]): NameClaim<Labeled>[] {
  const keepsName = ({ label, isComponent }: Labeled) => isComponent && isIdentifier(label)
  const getRank = (entry: Labeled): number => {
    if (keepsName(entry)) return isReserved(entry.label) ? 1 : 0
    return entry.isComponent ? 2 : 3
  }
  const claims = entries
    .map((owner) => ({
      owner,
      rank: getRank(owner),
      wanted: keepsName(owner) ? owner.label : pascalCase(owner.label) || 'Schema',
    }))
    .sort((a, b) => a.rank - b.rank || compareStrings(a.owner.id, b.owner.id))
  const table = new NameTable()
  return numberDuplicates(claims).map(({ owner, wanted }) => ({
    owner,
    wanted: table.claim(wanted, owner),
  }))
}

export class SchemaNamer {
  readonly #rename: ResolvedOptions['renameSchemas']
  readonly #diagnostics: DiagnosticCollector
  /** The keys that the option's map may have. */
  readonly #knownKeys = new Set<string>()

  /** `componentKeys` includes those of the schemas that a filter leaves out. */
  constructor(
    { renameSchemas }: ResolvedOptions,
    componentKeys: string[],
    diagnostics: DiagnosticCollector,
  ) {
    this.#rename = renameSchemas
    this.#diagnostics = diagnostics
    if (!renameSchemas) return
    const components = componentKeys.map((key) => ({ id: key, label: key, isComponent: true }))
    for (const { owner, wanted } of listDefaultNames(components)) {
      this.#knownKeys.add(owner.label).add(wanted)
    }
  }

  #askOption(schema: SchemaInfo): unknown {
    const rename = this.#rename
    if (typeof rename !== 'function') {
      const keys = [...toArray(schema.key), schema.name]
      return keys.map((key) => getOwn(rename, key)).find((name) => name !== undefined)
    }
    try {
      return rename({ ...schema })
    } catch (error) {
      throw createCallbackError('renameSchemas', error)
    }
  }

  /** Returns the name that the option gives to a schema, if that is a new and valid one. */
  #getNewName(schema: SchemaInfo): string | undefined {
    this.#knownKeys.add(schema.name)
    const name = this.#askOption(schema)
    if (name == null || name === schema.name) return undefined
    if (typeof name === 'string' && isIdentifier(name)) return name
    const message = `The option \`renameSchemas\` gives ${schema.name} the name "${name}", which is not a valid identifier.`
    const fix = 'Use letters, digits and _, and start with a letter.'
    return this.#diagnostics.error('bad-option', undefined, message, fix)
  }

  /** Names the schemas of the spec, by id. A name from the option beats a default one. */
  assignNames(entries: SchemaEntry[], table: NameTable): Map<string, string> {
    const claims = listDefaultNames(entries)
      .map(({ owner: { id, label, isComponent }, wanted: name }) => {
        const newName = this.#getNewName({ name, key: isComponent ? label : undefined })
        return {
          owner: { id, name, asked: newName ?? name },
          wanted: newName ?? name,
          rank: newName ? 0 : 1,
        }
      })
      .sort((a, b) => a.rank - b.rank)
    const sites = new Map(entries.map(({ id, site }) => [id, site]))
    const winners = new Map(claims.toReversed().map(({ owner }) => [owner.asked, owner.name]))
    const names = new Map<string, string>()
    for (const { owner, wanted } of numberDuplicates(claims)) {
      const name = table.claim(wanted, owner)
      names.set(owner.id, name)
      if (wanted === owner.asked) continue
      const message = `The schemas ${winners.get(owner.asked)} and ${owner.name} would both be named ${owner.asked}, so the second is named ${name}.`
      const fix = 'Give one of them another name with `renameSchemas`.'
      this.#diagnostics.warn('name-clash', sites.get(owner.id), message, fix)
    }
    return names
  }

  /**
   * Names inline enums, by id. Only a map renames them: they are named after a schema that a
   * function has already renamed, so it would add its prefix twice.
   */
  assignEnumNames(claims: NameClaim<string>[], table: NameTable): Map<string, string> {
    const hasMap = typeof this.#rename === 'object'
    const names = new Map<string, string>()
    for (const { owner, wanted } of numberDuplicates(claims)) {
      const name = table.findFreeName(wanted)
      const newName = hasMap ? this.#getNewName({ name, key: undefined }) : undefined
      const claimed = table.claim(newName ?? name, owner)
      names.set(owner, claimed)
      if (!newName || claimed === newName) continue
      const message = `The name ${newName} is taken, so the enum ${name} is named ${claimed}.`
      this.#diagnostics.warn(
        'name-clash',
        undefined,
        message,
        'Give it another name in `renameSchemas`.',
      )
    }
    return names
  }

  /** Reports the keys of the option's map that match nothing. Call it when all names are assigned. */
  reportUnknownKeys(): void {
    for (const key of Object.keys(this.#rename ?? {})) {
      if (this.#knownKeys.has(key)) continue
      const message = `The option \`renameSchemas.${key}\` does not match any schema.`
      const fix =
        didYouMean(key, this.#knownKeys) ?? "Use the schema's key in the spec, or its default name."
      this.#diagnostics.error('bad-option', undefined, message, fix)
    }
  }
}
