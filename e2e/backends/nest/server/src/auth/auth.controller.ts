import {
  Body,
  Controller,
  Get,
  HttpCode,
  HttpStatus,
  Post,
  UnauthorizedException,
  UseGuards,
} from '@nestjs/common'
import { JwtService } from '@nestjs/jwt'
import { ApiBearerAuth } from '@nestjs/swagger'
import { User } from '../users/user.entity.js'
import { UsersService } from '../users/users.service.js'
import { SignInDto, TokenDto } from './auth.dto.js'
import { AuthGuard, UserId } from './auth.guard.js'

@Controller('auth')
export class AuthController {
  constructor(
    private readonly usersService: UsersService,
    private readonly jwtService: JwtService,
  ) {}

  @Post('login')
  @HttpCode(HttpStatus.OK)
  async signIn(@Body() { username, password }: SignInDto): Promise<TokenDto> {
    const user = this.usersService.findByCredentials(username, password)
    if (!user) throw new UnauthorizedException('Wrong username or password')
    return { access_token: await this.jwtService.signAsync({ sub: user.id }) }
  }

  @Get('profile')
  @UseGuards(AuthGuard)
  @ApiBearerAuth()
  getProfile(@UserId() id: number): User {
    return this.usersService.findOne(id)
  }
}
