import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DiagnosticCollector } from '../../src/diagnostics/collector.ts'
import { SchemaReader } from '../../src/ir/schemas/read/index.ts'
import { SchemaRegistry } from '../../src/ir/schemas/registry.ts'
import { Refs } from '../../src/load/refs/index.ts'

function read(schema: object) {
  const diagnostics = new DiagnosticCollector()
  const refs = new Refs({}, diagnostics, new Map())
  const result = new SchemaReader(
    refs,
    diagnostics,
    new SchemaRegistry({}, refs, diagnostics),
  ).read({ schema }, 'schema')
  // A nullable scalar may repeat its annotations on the member, where nothing reads them.
  const members =
    'members' in result
      ? result.members.map(({ description, examples, ...rest }) => rest)
      : undefined
  return { ...result, members, warnings: diagnostics.warnings.map(({ message }) => message) }
}

test('the fast path for plain scalars reads them as the full reader does', () => {
  const scalar = fc.record(
    {
      type: fc.constantFrom('string', 'integer', 'number', 'boolean', 'object', 'int'),
      format: fc.constantFrom('int64', 'date', 'binary', '', 7),
      description: fc.constantFrom('A mug', '', 7),
      example: fc.constantFrom('a', '1', 1, true, null, [1]),
      nullable: fc.constantFrom(true, false, 'true'),
    },
    { requiredKeys: [] },
  )
  // An unknown keyword makes a schema skip the fast path.
  const expectSameResult = (schema: object) =>
    void expect(read(schema)).toEqual(read({ ...schema, $comment: '' }))
  fc.assert(fc.property(scalar, expectSameResult), { seed: 1, numRuns: 1000 })
})
