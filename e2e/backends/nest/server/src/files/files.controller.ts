import {
  Body,
  Controller,
  Get,
  NotFoundException,
  Param,
  Post,
  StreamableFile,
  UploadedFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common'
import { FileInterceptor, FilesInterceptor } from '@nestjs/platform-express'
import { ApiBody, ApiConsumes } from '@nestjs/swagger'
import { FilesUploadDto, FileUploadDto, StoredFileDto } from './file.dto.js'

@Controller('files')
export class FilesController {
  private readonly files = new Map<string, Express.Multer.File>()

  @Post()
  @UseInterceptors(FileInterceptor('file'))
  @ApiConsumes('multipart/form-data')
  upload(@UploadedFile() file: Express.Multer.File, @Body() body: FileUploadDto): StoredFileDto {
    return { ...this.store(file), caption: body.caption }
  }

  @Post('batch')
  @UseInterceptors(FilesInterceptor('files'))
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: FilesUploadDto })
  uploadMany(@UploadedFiles() files: Express.Multer.File[]): StoredFileDto[] {
    return files.map((file) => this.store(file))
  }

  @Get(':name')
  download(@Param('name') name: string): StreamableFile {
    const file = this.files.get(name)
    if (!file) throw new NotFoundException(`File ${name} not found`)
    const disposition = `attachment; filename="${name}"`
    return new StreamableFile(file.buffer, { type: file.mimetype, disposition })
  }

  private store(file: Express.Multer.File): StoredFileDto {
    this.files.set(file.originalname, file)
    return { name: file.originalname, type: file.mimetype, size: file.size }
  }
}
