// Names the entity of a schema, a property or a path, so that the three can be compared. The schema
// `HeroPublicWithTeam`, the property `heroes` and the path `/heroes/{id}` all give "hero".
import { memoizeByString } from '../../utils/memoize.ts'
import type { Resource } from './tree.ts'

export const splitLowerCaseWords: (name: string) => readonly string[] = memoizeByString((name) =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_.:/-]+/),
)

/** Words that name a view of an entity rather than the entity itself. */
const VIEW_WORDS = /^(writable|summary|brief|simple|minimal|full|details?|detailed|dto)$/

/** More words that frameworks and teams add for a view, but that may also be part of a name. */
const LIKELY_VIEW_WORDS =
  /^(|nullable|short|basic|mini|compact|public|private|read|out|output|response|base|nested|list|ref|reference|preview|info|meta|view|model|entity|schema|serializer|resource|json|jsonld)$/

const listNouns = (name: string): string[] =>
  splitLowerCaseWords(name).filter((word) => !VIEW_WORDS.test(word))

/**
 * Names a schema's entity for the path rules, which compare only schemas with each other. Their
 * result is the IR's `invalidates` and must stay the same, so they do not use `toEntityName`.
 */
export const toStrictEntityName = (name: string): string => listNouns(name).join(' ')

const IRREGULAR_PLURALS = new Map([
  ['people', 'person'],
  ['children', 'child'],
])

/** Cuts off the letters in which a singular and its plural differ, as in `category`. */
function stem(word: string): string {
  const singular = IRREGULAR_PLURALS.get(word) ?? word
  let length = singular.length
  while (length > 1 && 'seiy'.includes(singular.charAt(length - 1))) length--
  return singular.slice(0, length)
}

export const listStems = (name: string): string[] => splitLowerCaseWords(name).map(stem)

export const toEntityName: (name: string) => string = memoizeByString((name) => {
  const base = name.replace(/(?<=[a-z\d])(With(out)?[A-Z].*|ListItem)$/, '')
  const nouns = listNouns(base).filter((word) => !LIKELY_VIEW_WORDS.test(word))
  return (nouns.length > 0 ? nouns : splitLowerCaseWords(base)).map(stem).join(' ')
})

/** Names an entity after the last fixed segment of a path. */
export function getPathEntityName(resource: Resource): string {
  let named = resource
  while (named.isItem && named.parent) named = named.parent
  return toEntityName(named.segment)
}

/** Checks for a field such as `data` or `items`, whose name says nothing about what it holds. */
export const isEnvelopeField = (name: string): boolean =>
  /^_?(data|items?|results?|content|entries|records?|values?|edges|nodes?|list|rows|hits|elements|objects|payload|response|embedded)$/i.test(
    name,
  )

/** Gives an action and its results one name: `star`, `unstar` and `starred`, or `follow` and `followers`. */
export const toVerb = (segment: string): string =>
  stem(
    segment
      .toLowerCase()
      .replace(/^:?(un)?|(ed|ing|ers?)$/g, '')
      .replace(/(.)\1$/, '$1'),
  )
