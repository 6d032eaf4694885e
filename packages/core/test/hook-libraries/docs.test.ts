import { expect, test } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { createDriver, until } from './drivers.ts'

test.each(['swr', 'react', 'vue-query', 'nuxt'] as const)(
  'the sample for %s compiles and runs',
  async (hooks) => {
    const { root, load, start } = await createDriver(hooks)
    const samples = readSamples([hooks], { root, load })
    expect(await samples.compile()).not.toMatch(/^(sample|generated)/m)
    const { useShelter } = await samples.run()
    const { mount, backend } = start()
    const { read } = await mount((id) => ({ shelter: useShelter(id) }), 1)
    await until(() => expect([read().shelter.name, read().shelter.pets?.length]).toEqual(['A', 2]))
    read().shelter.more()
    await until(() => expect(read().shelter.pets).toHaveLength(4))

    const { add, rename, find } = read().shelter
    if (find) expect(await find(2)).toMatchObject({ name: 'B' })
    await (add ?? rename)('Z')
    await until(() => expect([...backend.pets.values()].map(({ name }) => name)).toContain('Z'))
  },
)
