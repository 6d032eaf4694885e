import { randomUUID } from 'node:crypto'
import { Module } from '@nestjs/common'
import { JwtModule } from '@nestjs/jwt'
import { AppController } from './app.controller.js'
import { AuthController } from './auth/auth.controller.js'
import { CommentsController } from './comments/comments.controller.js'
import { FilesController } from './files/files.controller.js'
import { NotesController } from './notes/notes.js'
import { PostsController } from './posts/posts.controller.js'
import { PostsService } from './posts/posts.service.js'
import { UsersController } from './users/users.controller.js'
import { UsersService } from './users/users.service.js'

@Module({
  imports: [JwtModule.register({ secret: randomUUID() })],
  controllers: [
    AppController,
    AuthController,
    CommentsController,
    FilesController,
    NotesController,
    PostsController,
    UsersController,
  ],
  providers: [PostsService, UsersService],
})
export class AppModule {}
