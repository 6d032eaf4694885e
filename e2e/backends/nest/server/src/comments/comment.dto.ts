import { IsNotEmpty } from 'class-validator'

export class CommentTextDto {
  @IsNotEmpty()
  text: string
}
