export class User {
  id: number
  username: string
  bio: string | null
}
