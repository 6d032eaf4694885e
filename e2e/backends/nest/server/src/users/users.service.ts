import { Injectable, NotFoundException } from '@nestjs/common'
import { CreateUserDto } from './user.dto.js'
import { User } from './user.entity.js'

@Injectable()
export class UsersService {
  private readonly accounts: { user: User; password: string }[] = []

  create({ username, password }: CreateUserDto): User {
    const user = { id: this.accounts.length + 1, username, bio: null }
    this.accounts.push({ user, password })
    return user
  }

  findOne(id: number): User {
    const account = this.accounts.find(({ user }) => user.id === id)
    if (!account) throw new NotFoundException(`User #${id} not found`)
    return account.user
  }

  findByCredentials(username: string, password: string): User | undefined {
    return this.accounts.find(
      (account) => account.user.username === username && account.password === password,
    )?.user
  }
}
