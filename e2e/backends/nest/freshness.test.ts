import * as api from 'virtual:api'
import { client } from 'virtual:api/client'
import { call, query, type Subject } from '../support/freshness/scenario.ts'
import { testFreshness } from '../support/freshness/suite.ts'
import { backend } from './setup.ts'

const TAG = 'news'

/** Creates a writer with eight posts, two comments on the first post, and four notes. */
async function createBlog(baseUrl: string) {
  client.configure({ baseUrl })
  const credentials = { username: 'writer', password: 'made-up-password' }
  await api.usersCreate({ body: credentials })
  const { access_token } = await api.authSignIn({ body: credentials })
  const config = { baseUrl, auth: { bearer: access_token } }
  client.configure(config)

  for (let id = 1; id <= 8; id++) {
    await api.postsCreate({ body: { title: `Post ${id}`, tags: id % 2 === 1 ? [TAG] : [] } })
  }
  await api.postsPublishMany({ body: { ids: [5, 6] } })
  for (const text of ['First', 'Spam']) {
    await api.commentsCreate({ path: { postId: 1 }, body: { text } })
  }
  for (const text of 'abcd') await api.notesCreate({ body: { text } })
  return config
}

// A writer's dashboard. Each table's ids start at 1, so a post, a note and a user share an id.
const seed: Subject['seed'] = async ({ origin }) => ({
  config: await createBlog(origin),
  queries: {
    profile: query(api.authGetProfile, {}),
    'author page': query(api.usersFindOne, { path: { id: 1 } }),
    posts: query(api.postsFindAll, { query: { limit: 5 } }, 'raw'),
    drafts: query(api.postsFindAll, { query: { status: 'draft' } }),
    feed: query(api.postsGetFeed, {}, 'infinite'),
    'tagged posts': query(api.postsFindByTag, { path: { tag: TAG }, query: { skip: 0, take: 10 } }),
    'tagged count': query(api.postsCount, { query: { tag: TAG } }),
    stats: query(api.postsGetStats, {}),
    'post 1': query(api.postsFindOne, { path: { id: '1' } }),
    'post 2': query(api.postsFindOne, { path: { id: '2' } }),
    'post 1 comments': query(api.commentsFindByPost, { path: { postId: 1 } }),
    'post 2 comments': query(api.commentsFindByPost, { path: { postId: 2 } }),
    notes: query(api.notesFindAll, { query: { page: '1', limit: '10' } }),
    'recent notes': query(api.notesFindRecent, {}),
    'note 1': query(api.notesFindOne, { path: { id: '1' } }),
  },
  mutations: {
    'write a post': call(api.postsCreate, { body: { title: 'New', tags: [TAG] } }),
    'retitle post 1': call(api.postsUpdate, { path: { id: '1' }, body: { title: 'Uno' } }),
    'tag post 2': call(api.postsUpdate, { path: { id: '2' }, body: { tags: [TAG] } }),
    'publish in bulk': call(api.postsPublishMany, { body: { ids: [1, 3] } }),
    'comment on post 2': call(api.commentsCreate, { path: { postId: 2 }, body: { text: 'Hi' } }),
    'edit a comment': call(api.commentsUpdate, { path: { id: 1 }, body: { text: 'Edited' } }),
    'delete a comment': call(api.commentsRemove, { path: { id: 2 } }),
    'edit my bio': call(api.usersUpdate, { path: { id: 1 }, body: { bio: 'Writes.' } }),
    'delete post 3': call(api.postsRemove, { path: { id: '3' } }),
    'add a note': call(api.notesCreate, { body: { text: 'e' } }),
    'replace note 1': call(api.notesReplace, { path: { id: '1' }, body: { text: 'A' } }),
    'delete note 4': call(api.notesRemove, { path: { id: '4' } }),
    'delete post 2': call(api.postsRemove, { path: { id: '2' } }),
  },
})

testFreshness({ backend, seed }, { changed: 54, paths: { stale: 14, refetches: 47 } })
