import {
  BadRequestException,
  Controller,
  Get,
  type MessageEvent,
  Param,
  ParseIntPipe,
  Sse,
} from '@nestjs/common'
import { interval, map, type Observable, take, tap } from 'rxjs'

@Controller()
export class AppController {
  @Get()
  getHello(): string {
    return 'Hello World!'
  }

  @Get('version')
  getVersion(): string {
    return '1.10'
  }

  @Get('healthy')
  isHealthy(): boolean {
    return true
  }

  @Sse('countdown/:from')
  countDown(@Param('from', ParseIntPipe) from: number): Observable<MessageEvent> {
    return interval(5).pipe(
      take(from),
      tap((tick) => {
        if (tick === 10) throw new BadRequestException('Too long a count')
      }),
      map((tick) => ({ data: tick + 1 < from ? { left: from - tick } : 'Liftoff' })),
    )
  }
}
