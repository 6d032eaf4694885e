import { expect, test } from 'vitest'
import { addHmrCode, findChangedExports } from '../src/hot-module.ts'

const printPages = (param: string) =>
  `export const listPetsPages = /*#__PURE__*/ $createPages(listPets, $byPage({ param: '${param}' }))\n`

test('a pages function gets its new pagination in place', () => {
  expect(findChangedExports(printPages('page'), printPages('p'))).toEqual(new Set())
  expect(addHmrCode({ api: 'api', path: 'index.js' }, printPages('p'))).toContain(
    "$adoptModule('api', { listPetsPages: listPetsPages })",
  )
})
