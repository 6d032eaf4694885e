import { write } from '../../../writes'

export const runtime = 'edge'

export async function POST({ url }: Request): Promise<Response> {
  return Response.json(await write(new URL(url).searchParams))
}
