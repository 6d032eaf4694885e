import { expect, test } from 'vitest'
import { BROKEN_SPEC, createSpec, ERROR_LOCATION, makeProject } from './support/project.ts'
import { startDev } from './support/vite.ts'

const shopAt = (path: string) => createSpec({ operations: { listOrders: path } })

test('one broken spec does not stop the others', async () => {
  const project = makeProject({
    'openapi.yaml': BROKEN_SPEC,
    'shop.yaml': shopAt('/orders'),
    'src/pets.js': "export { listPets } from 'virtual:api'",
    'src/orders.js': "export { listOrders } from 'virtual:shop'",
  })
  const options = [{ input: 'openapi.yaml' }, { name: 'shop', input: 'shop.yaml' }]
  const { server, log } = await startDev(project, { options })
  const urlOf = async (id: string, name: string) => (await server.ssrLoadModule(id))[name].url()
  const ordersUrl = () => urlOf('/src/orders.js', 'listOrders')
  const petsUrl = () => urlOf('/src/pets.js', 'listPets')

  expect(log.join('\n')).toMatch(ERROR_LOCATION)
  await expect(petsUrl()).rejects.toThrow(ERROR_LOCATION)
  expect(await ordersUrl()).toBe('/v1/orders')

  project.write('shop.yaml', shopAt('/sales'))
  await expect.poll(ordersUrl).toBe('/v1/sales')

  project.save(createSpec())
  await expect.poll(petsUrl).toBe('/v1/pets')
  expect(await ordersUrl()).toBe('/v1/sales')
})
