import { getMe } from 'virtual:api'
import type { PageServerLoad } from './$types'

export const load: PageServerLoad = async ({ fetch }) => ({ me: await getMe({}, { fetch }) })
