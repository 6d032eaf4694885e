import { readFileSync } from 'node:fs'
import { testTypes } from '../support/type-table.ts'

const page = readFileSync(new URL('../../../../docs/types.md', import.meta.url), 'utf8')

const findSamples = (language: string) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text)

const NAMES = 'Days, Level, Rights, Size, Tone, type Pet, type User, type UserWritable'

testTypes(
  {
    'the samples in docs/types.md': {
      schemas: findSamples('yaml').join(''),
      code: [`import { ${NAMES} } from './index.js'`, ...findSamples('ts')].join('\n'),
    },
  },
  [7],
)
