import { getPet, getPetOptions, useGetPet } from 'virtual:api'
import { ApiError } from 'virtual:api/client'
import { createFileRoute, useHydrated } from '@tanstack/react-router'

const input = { path: { id: 7 } }

export const Route = createFileRoute('/errors')({
  loader: async ({ context }) => {
    await context.queryClient.prefetchQuery(getPetOptions(input))
    await getPet(input)
  },
  errorComponent: Errors,
})

const describe = (error: unknown) =>
  getPet.isError(error) && error.status === 404
    ? `${error instanceof ApiError} ${error.status} ${error.body.message}: ${error.message}`
    : `unknown ${error}`

/** Shows what the browser received: the loader's error, and the one in the query cache. */
function Errors({ error }: { error: unknown }) {
  const query = useGetPet(input, { retryOnMount: false })
  if (!useHydrated()) return null
  return (
    <>
      <output>{describe(error)}</output>
      <output>{describe(query.error)}</output>
    </>
  )
}
