// A blog whose posts embed their author and their tags. A tag and an author both have only an `id`
// and a `name`, and the id 2 is both, so nothing but the spec tells those two apart.
import { type Handler, sendJson } from '../support/server.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'
import { createSpec, ref } from './shelter.ts'

const buildBody = (properties: object) => ({
  requestBody: { required: true, ...jsonOf(objectOf(properties)) },
})

/** Without named schemas, each operation gets its own inline copy of them. */
export function createBlogSpec(hasNamedSchemas: boolean) {
  const schemas: Record<string, object> = {}
  const define = (name: string, create: () => object) => () => {
    if (!hasNamedSchemas) return create()
    schemas[name] = create()
    return ref(name)
  }
  const tag = define('Tag', () => objectOf({ id: INTEGER, name: STRING }))
  const user = define('User', () => objectOf({ id: INTEGER, name: STRING, bio: STRING }))
  const author = define('UserSummary', () => objectOf({ id: INTEGER, name: STRING }))
  const post = define('Post', () =>
    objectOf({
      id: INTEGER,
      title: STRING,
      likes: INTEGER,
      author: author(),
      tags: arrayOf(tag()),
    }),
  )
  const { paths } = createSpec({
    'GET /posts?page': ['listPosts', objectOf({ items: arrayOf(post()), total: INTEGER })],
    'POST /posts': ['createPost', post(), buildBody({ title: STRING })],
    'GET /posts/{id}': ['getPost', post()],
    'PATCH /posts/{id}': [
      'updatePost',
      post(),
      buildBody({ title: STRING, tags: arrayOf(INTEGER) }),
    ],
    'DELETE /posts/{id}': ['deletePost'],
    'POST /posts/{id}/like': ['likePost'],
    'GET /home': ['getHome', objectOf({ pinned: post(), editor: user() })],
    'GET /tags': ['listTags', arrayOf(tag())],
    'PATCH /tags/{id}': ['updateTag', undefined, buildBody({ name: STRING })],
    'DELETE /tags/{id}': ['deleteTag'],
    'GET /users/{id}': ['getUser', user()],
    'PATCH /users/{id}': ['updateUser', user(), buildBody({ name: STRING, password: STRING })],
    'PATCH /profile': ['updateProfile', user(), buildBody({ name: STRING })],
  })
  return { paths, components: { schemas } }
}

export function createBlog() {
  const users = [1, 2].map((id) => ({ id, name: `user ${id}`, bio: `bio ${id}` }))
  const tables: Record<string, { id: number }[]> = {
    users,
    tags: [2, 7].map((id) => ({ id, name: `tag ${id}` })),
    posts: [1, 2, 3].map((id) => ({ id, title: `post ${id}`, likes: 0 })),
  }
  const find = (table: string, id: number) => tables[table]?.find((row) => row.id === id)

  /** Posts 1 and 3 are by user 2 and have tag 7. Post 2 is by user 1 and has tag 2. */
  function show(table: string, row: { id: number } | undefined) {
    if (!row || table !== 'posts') return row
    const { id, name } = users[row.id % 2] as (typeof users)[0]
    const tags = tables.tags?.filter((tag) => tag.id % 2 === row.id % 2)
    return { ...row, author: { id, name }, tags, ...blog.addToPost() }
  }

  function answer(method: string, url: string, body: Record<string, unknown>) {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
    const [, table = '', id, action] = pathname.split('/')
    const rows = tables[table] ?? []
    const row = find(table, Number(id))
    if (table === 'home') return { pinned: show('posts', find('posts', 1)), editor: users[0] }
    if (table === 'profile') return Object.assign(users[1] as object, body)
    if (action) Object.assign(row ?? {}, { likes: Object(row).likes + 1 })
    if (method === 'PATCH')
      Object.assign(row ?? {}, body, body.password ? { password: undefined } : {})
    if (method === 'DELETE') tables[table] = rows.filter((other) => other !== row)
    if (action || method === 'DELETE' || (method === 'PATCH' && table === 'tags')) return null
    if (id) return show(table, row)
    if (method === 'POST')
      return show(table, rows[rows.push({ id: rows.length + 10, ...body }) - 1])
    if (table === 'tags') return rows
    const start = (Number(searchParams.get('page') ?? 1) - 1) * 2
    return {
      items: rows.slice(start, start + 2).map((each) => show(table, each)),
      total: rows.length,
    }
  }

  const blog = {
    calls: [] as string[],
    addToPost: () => ({}),
    /** Is awaited before a request takes effect. If it returns a status, the request fails. */
    before: async (_call: string, _body: string): Promise<unknown> => undefined,
    /** Is awaited between reading the data and sending it. */
    after: async (_call: string): Promise<unknown> => undefined,
    read: (url: string) => structuredClone(answer('GET', url, {})),
    handler: (async ({ method, url, body }, response) => {
      const call = `${method} ${url}`
      blog.calls.push(call)
      const status = await blog.before(call, body)
      if (typeof status === 'number') return sendJson(response, {}, status)
      const data = structuredClone(answer(method, url, JSON.parse(body || '{}')))
      await blog.after(call)
      if (data === null) return response.writeHead(204).end()
      return sendJson(response, data ?? {}, data ? 200 : 404)
    }) as Handler,
  }
  return blog
}

/** Returns a promise with the function that resolves it. */
export function createGate() {
  let open: (value?: unknown) => void = () => {}
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}
