import { IsOptional, IsString, MinLength } from 'class-validator'

export class CreateUserDto {
  @IsString()
  username: string

  @MinLength(8)
  password: string
}

export class UpdateUserDto {
  @IsOptional()
  @IsString()
  bio?: string | null
}
