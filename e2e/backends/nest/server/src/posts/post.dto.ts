import { PartialType } from '@nestjs/swagger'
import { Type } from 'class-transformer'
import { IsEnum, IsInt, IsNotEmpty, IsOptional, IsString, Max, Min } from 'class-validator'
import { BlogPost, PostStatus } from './post.entity.js'

export class CreatePostDto {
  @IsNotEmpty()
  title: string

  @IsOptional()
  @IsString()
  content?: string

  @IsOptional()
  @IsString({ each: true })
  tags?: string[]

  metadata?: Record<string, unknown>
}

export class UpdatePostDto extends PartialType(CreatePostDto) {}

export class PostIdsDto {
  @IsInt({ each: true })
  ids: number[]
}

export class FindPostsDto {
  @Type(() => Number)
  @Min(1)
  page?: number = 1

  @Type(() => Number)
  @Max(50)
  limit?: number = 10

  @IsOptional()
  @IsString()
  tag?: string

  @IsOptional()
  @IsEnum(PostStatus)
  status?: PostStatus
}

export class PageMetaDto {
  totalItems: number
  itemsPerPage: number
  totalPages: number
  currentPage: number
}

export class PostPageDto {
  items: BlogPost[]
  meta: PageMetaDto
}

export class PostFeedDto {
  data: BlogPost[]
  nextCursor: number | null
}

export class PostStatsDto {
  total: number
  published: number
}
