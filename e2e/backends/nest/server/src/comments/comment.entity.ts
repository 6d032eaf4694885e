import { User } from '../users/user.entity.js'

export class PostComment {
  id: number
  postId: number
  text: string
  author: User
}
