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

/** Words that frameworks and teams add to a name for one view of the entity. */
const VIEW_WORDS =
  /^(|writable|nullable|summary|brief|simple|short|basic|minimal|mini|compact|full|details?|detailed|public|private|read|out|output|response|base|nested|list|ref|reference|preview|info|meta|view|model|entity|dto|schema|serializer|resource|json|jsonld)$/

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
  const words = splitLowerCaseWords(name.replace(/(?<=[a-z\d])(With(out)?[A-Z].*|ListItem)$/, ''))
  const nouns = words.filter((word) => !VIEW_WORDS.test(word))
  return (nouns.length > 0 ? nouns : words).map(stem).join(' ')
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
