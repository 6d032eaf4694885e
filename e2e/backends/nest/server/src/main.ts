import { ValidationPipe } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { AppModule } from './app.module.js'

const app = await NestFactory.create(AppModule)
app.useGlobalPipes(new ValidationPipe({ transform: true }))

const config = new DocumentBuilder().setTitle('Blog').setVersion('1.0').addBearerAuth().build()
SwaggerModule.setup('api', app, () => SwaggerModule.createDocument(app, config))

await app.listen(process.env.PORT ?? 0, '127.0.0.1')
