import * as api from 'virtual:api'
import { client } from 'virtual:api/client'
import { call, query, type Subject } from '../support/freshness/scenario.ts'
import { testFreshness } from '../support/freshness/suite.ts'
import { backend } from './setup.ts'

const item = (item_id: number) => ({ item_id })
const hero = (hero_id: number) => ({ hero_id })
const team = (team_id: number) => ({ team_id })
const user = { user_id: 1 }

// A new server already has a user, 230 items, two teams and seven heroes.
const seed: Subject['seed'] = async ({ origin }) => {
  client.configure({ baseUrl: origin })
  const { access_token } = await api.login({ body: { username: 'user', password: 'p&ss +é' } })
  return {
    config: { baseUrl: origin, auth: { OAuth2PasswordBearer: access_token } },
    queries: {
      me: query(api.readMe, {}),
      users: query(api.readUsers, {}),
      'user 1': query(api.readUser, { path: user }),
      'user items': query(api.readUserItems, { path: user, query: { limit: 300 } }),
      items: query(api.readItems, { query: { limit: 10 } }),
      'item 1': query(api.readItem, { path: item(1) }),
      'item 2': query(api.readItem, { path: item(2) }),
      search: query(api.searchItems, {}),
      catalog: query(api.readCatalog, {}),
      stats: query(api.readStats, {}),
      heroes: query(api.readHeroes, {}),
      'hero 1': query(api.readHero, { path: hero(1) }),
      teams: query(api.readTeams, {}),
      'team 1': query(api.readTeam, { path: team(1) }),
      'team 2': query(api.readTeam, { path: team(2) }),
    },
    mutations: {
      'create an item': call(api.createItem, { body: { title: 'New' } }),
      'edit item 1': call(api.updateItem, { path: item(1), body: { title: 'Uno' } }),
      'publish item 1': call(api.publishItem, { path: item(1) }),
      'publish in bulk': call(api.publishItems, { body: [2, 3] }),
      'delete item 3': call(api.deleteItem, { path: item(3) }),
      'delete in bulk': call(api.deleteItems, { body: { ids: [4, 5] } }),
      'edit me': call(api.updateMe, { body: { full_name: 'Ann' } }),
      'edit user 1': call(api.updateUser, { path: user, body: { full_name: 'Anne' } }),
      'create a hero': call(api.createHero, { body: { name: 'New', team_id: 2 } }),
      'move hero 1': call(api.updateHero, { path: hero(1), body: { team_id: 2 } }),
      'rename team 2': call(api.updateTeam, { path: team(2), body: { name: 'Navy' } }),
      'delete hero 2': call(api.deleteHero, { path: hero(2) }),
    },
  }
}

testFreshness({ backend, seed }, { changed: 48, paths: { stale: 18, refetches: 28 } })
