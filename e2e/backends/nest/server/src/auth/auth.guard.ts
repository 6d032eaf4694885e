import {
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  UnauthorizedException,
} from '@nestjs/common'
import { JwtService } from '@nestjs/jwt'

@Injectable()
export class AuthGuard implements CanActivate {
  constructor(private readonly jwtService: JwtService) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest()
    const [type, token] = request.headers.authorization?.split(' ') ?? []
    if (type !== 'Bearer') throw new UnauthorizedException()
    request.user = await this.jwtService.verifyAsync(token).catch(() => {
      throw new UnauthorizedException()
    })
    return true
  }
}

export const UserId = createParamDecorator(
  (_data, context): number => context.switchToHttp().getRequest().user.sub,
)
