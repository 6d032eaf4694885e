// The Swagger CLI plugin reads only *.controller.ts, *.dto.ts and *.entity.ts. So this file shows
// what an app without the plugin describes: its decorators, and nothing else.
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common'
import { ApiOkResponse, ApiProperty, ApiPropertyOptional } from '@nestjs/swagger'

export class Note {
  @ApiProperty()
  id: number

  @ApiProperty()
  text: string

  @ApiProperty({ nullable: true })
  color: string | null
}

export class CreateNoteDto {
  text: string
  color?: string
}

export class PaginationDto {
  @ApiPropertyOptional({ default: 1 })
  page = 1

  @ApiPropertyOptional({ default: 3 })
  limit = 3
}

@Controller('notes')
export class NotesController {
  private readonly notes = new Map<number, Note>()
  private lastId = 0

  @Post()
  create(@Body() createNoteDto: CreateNoteDto) {
    return this.replace(`${++this.lastId}`, createNoteDto)
  }

  @Get()
  @ApiOkResponse({ type: [Note] })
  findAll(@Query('page') page: string, @Query('limit') limit: string) {
    return [...this.notes.values()].slice((+page - 1) * +limit, +page * +limit)
  }

  @Get('recent')
  @ApiOkResponse({ type: [Note] })
  findRecent(@Query() { page, limit }: PaginationDto) {
    return [...this.notes.values()].reverse().slice((page - 1) * limit, page * limit)
  }

  @Get(':id')
  findOne(@Param('id') id: string) {
    return this.notes.get(+id)
  }

  @Put(':id')
  replace(@Param('id') id: string, @Body() { text, color }: CreateNoteDto) {
    const note = { id: +id, text, color: color ?? null }
    this.notes.set(note.id, note)
    return note
  }

  @Delete(':id')
  remove(@Param('id') id: string) {
    this.notes.delete(+id)
    return `This action removes a #${id} note`
  }
}
