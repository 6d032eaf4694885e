import { write } from './writes'

export const config = { matcher: '/write/middleware' }

export async function middleware({ url }: Request): Promise<Response> {
  return Response.json(await write(new URL(url).searchParams))
}
