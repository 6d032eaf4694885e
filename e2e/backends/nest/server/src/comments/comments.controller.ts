import {
  Body,
  Controller,
  Delete,
  Get,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  UseGuards,
} from '@nestjs/common'
import { ApiBearerAuth } from '@nestjs/swagger'
import { AuthGuard, UserId } from '../auth/auth.guard.js'
import { PostsService } from '../posts/posts.service.js'
import { UsersService } from '../users/users.service.js'
import { CommentTextDto } from './comment.dto.js'
import { PostComment } from './comment.entity.js'

/** The routes are shallow: a comment is created under its post, and then has a path of its own. */
@Controller()
@UseGuards(AuthGuard)
@ApiBearerAuth()
export class CommentsController {
  private readonly comments = new Map<number, PostComment>()
  private lastId = 0

  constructor(
    private readonly postsService: PostsService,
    private readonly usersService: UsersService,
  ) {}

  @Post('posts/:postId/comments')
  create(
    @Param('postId', ParseIntPipe) postId: number,
    @Body() { text }: CommentTextDto,
    @UserId() userId: number,
  ): PostComment {
    const post = this.postsService.findOne(postId)
    const author = this.usersService.findOne(userId)
    const comment = { id: ++this.lastId, postId: post.id, text, author }
    this.comments.set(comment.id, comment)
    return comment
  }

  @Get('posts/:postId/comments')
  findByPost(@Param('postId', ParseIntPipe) postId: number): PostComment[] {
    const post = this.postsService.findOne(postId)
    return [...this.comments.values()].filter((comment) => comment.postId === post.id)
  }

  @Patch('comments/:id')
  update(@Param('id', ParseIntPipe) id: number, @Body() { text }: CommentTextDto): PostComment {
    return Object.assign(this.getComment(id), { text })
  }

  @Delete('comments/:id')
  remove(@Param('id', ParseIntPipe) id: number): void {
    this.comments.delete(this.getComment(id).id)
  }

  private getComment(id: number): PostComment {
    const comment = this.comments.get(id)
    if (!comment) throw new NotFoundException(`Comment #${id} not found`)
    return comment
  }
}
