import { Injectable, NotFoundException } from '@nestjs/common'
import { User } from '../users/user.entity.js'
import { CreatePostDto, FindPostsDto, UpdatePostDto } from './post.dto.js'
import { BlogPost, PostStatus } from './post.entity.js'

@Injectable()
export class PostsService {
  private readonly posts = new Map<number, BlogPost>()
  private lastId = 0

  create({ title, content, tags = [], metadata = {} }: CreatePostDto, author: User): BlogPost {
    const post = {
      id: ++this.lastId,
      title,
      content,
      status: PostStatus.Draft,
      tags,
      metadata,
      author,
      createdAt: new Date(),
      publishedAt: null,
    }
    this.posts.set(post.id, post)
    return post
  }

  findAll({ tag, status }: FindPostsDto = {}): BlogPost[] {
    return [...this.posts.values()].filter(
      (post) => (!tag || post.tags.includes(tag)) && (!status || post.status === status),
    )
  }

  findOne(id: number): BlogPost {
    const post = this.posts.get(id)
    if (!post) throw new NotFoundException(`Post #${id} not found`)
    return post
  }

  update(id: number, changes: UpdatePostDto): BlogPost {
    return Object.assign(this.findOne(id), changes)
  }

  publish(id: number): void {
    Object.assign(this.findOne(id), { status: PostStatus.Published, publishedAt: new Date() })
  }

  remove(id: number): void {
    this.posts.delete(this.findOne(id).id)
  }
}
