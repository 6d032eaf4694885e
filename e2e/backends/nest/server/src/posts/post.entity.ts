import { User } from '../users/user.entity.js'

export enum PostStatus {
  Draft = 'draft',
  Published = 'published',
}

export class BlogPost {
  id: number
  title: string
  content?: string
  status: PostStatus
  tags: string[]
  metadata: Record<string, unknown>
  author: User
  createdAt: Date
  publishedAt: Date | null
}
