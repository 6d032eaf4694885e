// An issue tracker, whose data is regular enough to fill a cache of any size.

const ISSUES_PER_PROJECT = 25
/** An issue comes with its author, its label and its milestone. */
export const OBJECTS_PER_PROJECT = ISSUES_PER_PROJECT * 4

const string = { type: 'string' }
const integer = { type: 'integer' }
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const entity = (fields) => ({ type: 'object', properties: { id: integer, ...fields } })
const json = (schema) => ({ description: 'JSON', content: { 'application/json': { schema } } })
const inPath = (name) => ({ name, in: 'path', required: true, schema: integer })

export const TRACKER_SPEC = {
  openapi: '3.1.0',
  info: { title: 'Tracker', version: '1' },
  paths: {
    '/projects/{projectId}/issues': {
      get: {
        operationId: 'listIssues',
        parameters: [inPath('projectId')],
        responses: { 200: json({ type: 'array', items: ref('Issue') }) },
      },
    },
    '/projects/{projectId}/issues/{id}': {
      patch: {
        operationId: 'updateIssue',
        parameters: [inPath('projectId'), inPath('id')],
        requestBody: json({ type: 'object', properties: { state: string } }),
        responses: { 204: { description: 'Updated' } },
      },
    },
  },
  components: {
    schemas: {
      User: entity({ login: string, name: string, avatarUrl: string }),
      Label: entity({ name: string, color: string }),
      Milestone: entity({ title: string, dueOn: string, closedIssues: integer }),
      Issue: entity({
        title: string,
        body: string,
        state: string,
        comments: integer,
        createdAt: string,
        author: ref('User'),
        label: ref('Label'),
        milestone: ref('Milestone'),
      }),
    },
  },
}

/**
 * Returns a project's issues, before or after issue 0 of project 0 is closed. The projects take the
 * milestones in turn, so that closing it changes one list in `milestoneCount`.
 */
export function listIssues(projectId, milestoneCount, isClosed) {
  const milestoneId = projectId % milestoneCount
  return Array.from({ length: ISSUES_PER_PROJECT }, (_, index) => {
    const id = projectId * ISSUES_PER_PROJECT + index
    const [userId, labelId] = [id % 50, id % 20]
    return {
      id,
      title: `Issue ${id}`,
      body: `These are the steps to reproduce issue ${id}, and what was expected instead.`,
      state: isClosed && id === 0 ? 'closed' : 'open',
      comments: id % 7,
      createdAt: new Date(id * 60_000).toISOString(),
      author: {
        id: userId,
        login: `user${userId}`,
        name: `User ${userId}`,
        avatarUrl: `/avatars/${userId}.png`,
      },
      label: { id: labelId, name: `label-${labelId}`, color: '#336699' },
      milestone: {
        id: milestoneId,
        title: `Version ${milestoneId}`,
        dueOn: '2030-01-01',
        closedIssues: isClosed && milestoneId === 0 ? 1 : 0,
      },
    }
  })
}
