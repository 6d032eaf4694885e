// Finds the entities that an object mentions without holding a copy of them.
import type { Property } from '../../model/schema.ts'
import { listLeaves, type SchemaTable } from '../schemas/walk.ts'
import { splitLowerCaseWords, toEntityName } from './entity-names.ts'

/**
 * - `count`: how many there are, as in `postCount` and `open_issues`.
 * - `id`: a foreign key, as in `team_id` and `book: 7`.
 * - `name`: a copy of a name, as in `authorName` and `tags: ['new']`.
 */
export type MentionKind = 'count' | 'id' | 'name'

export type Mention = [kind: MentionKind, entity: string]

export type ListMentions = (fields: Property[]) => Mention[]

const COUNT_WORDS = /^(counts?|counter|totals?|num|of)$/
const ID_WORDS = /^(uu)?ids?$/
const NAME_WORDS = /^(names?|titles?|slugs?|labels?|codes?)$/

function findMention({ name, schema }: Property, table: SchemaTable): Mention | undefined {
  const outer = listLeaves(schema, table).find(({ kind }) => kind !== 'null')
  const isList = outer?.kind === 'array'
  const leaf = isList ? listLeaves(outer.items, table)[0] : outer
  if (leaf?.kind !== 'number' && leaf?.kind !== 'string') return undefined

  const words = splitLowerCaseWords(name)
  const last = words.at(-1) as string
  const owner = words.at(-2)
  if (ID_WORDS.test(last)) return owner ? ['id', toEntityName(owner)] : undefined
  if (leaf.kind === 'string') {
    if (owner && NAME_WORDS.test(last)) return ['name', toEntityName(owner)]
    return [/^(uuid|uri|url)$/.test(leaf.format ?? '') ? 'id' : 'name', toEntityName(name)]
  }
  const nouns = words.filter((word) => !COUNT_WORDS.test(word))
  const noun = nouns.at(-1)
  const isCount = !isList && (nouns.length < words.length || last.endsWith('s'))
  return noun ? [isCount ? 'count' : 'id', toEntityName(noun)] : undefined
}

export const listMentions = (fields: Property[], table: SchemaTable): Mention[] =>
  fields.map((field) => findMention(field, table)).filter((mention) => !!mention)
