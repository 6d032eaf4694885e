import { IsString } from 'class-validator'

export class SignInDto {
  @IsString()
  username: string

  @IsString()
  password: string
}

export class TokenDto {
  access_token: string
}
