import { Controller, Get, type MessageEvent, Param, ParseIntPipe, Sse } from '@nestjs/common'
import { interval, map, type Observable, take } from 'rxjs'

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
      map((tick) => ({ data: { left: from - tick } })),
    )
  }
}
