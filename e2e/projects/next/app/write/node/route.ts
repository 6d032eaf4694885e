import { write } from '../../../writes'

export async function POST({ url }: Request): Promise<Response> {
  return Response.json(await write(new URL(url).searchParams))
}
