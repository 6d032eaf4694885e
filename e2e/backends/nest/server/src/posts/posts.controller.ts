import {
  Body,
  Controller,
  DefaultValuePipe,
  Delete,
  Get,
  Header,
  Headers,
  HttpCode,
  HttpStatus,
  type MessageEvent,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  Sse,
  UseGuards,
} from '@nestjs/common'
import {
  ApiBadRequestResponse,
  ApiBearerAuth,
  ApiCreatedResponse,
  ApiHeader,
  ApiNotFoundResponse,
  ApiOkResponse,
} from '@nestjs/swagger'
import { from, type Observable } from 'rxjs'
import { AuthGuard, UserId } from '../auth/auth.guard.js'
import { ErrorDto, ValidationErrorDto } from '../common/error.dto.js'
import { UsersService } from '../users/users.service.js'
import {
  CreatePostDto,
  FindPostsDto,
  PostFeedDto,
  PostIdsDto,
  PostPageDto,
  PostStatsDto,
  UpdatePostDto,
} from './post.dto.js'
import { BlogPost, PostStatus } from './post.entity.js'
import { PostsService } from './posts.service.js'

@Controller('posts')
@UseGuards(AuthGuard)
@ApiBearerAuth()
export class PostsController {
  constructor(
    private readonly postsService: PostsService,
    private readonly usersService: UsersService,
  ) {}

  @Post()
  @ApiCreatedResponse({ type: BlogPost })
  @ApiBadRequestResponse({ type: ValidationErrorDto })
  create(@Body() createPostDto: CreatePostDto, @UserId() userId: number) {
    return this.postsService.create(createPostDto, this.usersService.findOne(userId))
  }

  @Get()
  findAll(@Query() query: FindPostsDto): PostPageDto {
    const { page = 1, limit = 10 } = query
    const posts = this.postsService.findAll(query)
    return {
      items: posts.slice((page - 1) * limit, page * limit),
      meta: {
        totalItems: posts.length,
        itemsPerPage: limit,
        totalPages: Math.ceil(posts.length / limit),
        currentPage: page,
      },
    }
  }

  @Get('feed')
  getFeed(@Query('tag') tag?: string, @Query('cursor') cursor?: number): PostFeedDto {
    const rest = this.postsService.findAll({ tag }).filter(({ id }) => !cursor || id > cursor)
    const data = rest.slice(0, 3)
    return { data, nextCursor: rest.length > data.length ? data[data.length - 1].id : null }
  }

  @Get('tagged/:tag')
  findByTag(
    @Param('tag') tag: string,
    @Query('skip', new DefaultValuePipe(0), ParseIntPipe) skip: number,
    @Query('take', new DefaultValuePipe(10), ParseIntPipe) take: number,
  ) {
    return this.postsService.findAll({ tag }).slice(skip, skip + take)
  }

  @Get('stats')
  getStats(): PostStatsDto {
    return {
      total: this.postsService.findAll().length,
      published: this.postsService.findAll({ status: PostStatus.Published }).length,
    }
  }

  @Get('count')
  count(@Query('tag') tag?: string): number {
    return this.postsService.findAll({ tag }).length
  }

  @Get('export')
  @Header('Content-Type', 'text/csv')
  @Header('Content-Disposition', 'attachment; filename="posts.csv"')
  export(@Query('tag') tag?: string): string {
    const rows = this.postsService.findAll({ tag }).map(({ title, status }) => `${title},${status}`)
    return ['title,status', ...rows].join('\n')
  }

  /** Sends two posts for each connection, so a client must reconnect to get the rest. */
  @Sse('events')
  @ApiOkResponse({ type: BlogPost })
  @ApiHeader({ name: 'last-event-id', required: false })
  watch(
    @Query('tag') tag: string,
    @Headers('last-event-id') lastId = '0',
  ): Observable<MessageEvent> {
    const posts = this.postsService.findAll({ tag }).filter(({ id }) => id > Number(lastId))
    return from(posts.slice(0, 2).map((post) => ({ id: `${post.id}`, retry: 10, data: post })))
  }

  @Get(':id')
  @ApiOkResponse({ type: BlogPost })
  @ApiNotFoundResponse({ type: ErrorDto })
  findOne(@Param('id') id: string) {
    return this.postsService.findOne(+id)
  }

  @Patch(':id')
  update(@Param('id') id: string, @Body() updatePostDto: UpdatePostDto) {
    return this.postsService.update(+id, updatePostDto)
  }

  @Delete(':id')
  @HttpCode(HttpStatus.NO_CONTENT)
  remove(@Param('id') id: string) {
    this.postsService.remove(+id)
  }

  @Post('publish')
  publishMany(@Body() { ids }: PostIdsDto) {
    for (const id of ids) this.postsService.publish(id)
  }
}
