/** Stands for `swr/mutation` in a Server Component, where merely loading that throws. */
export default function useSWRMutation(): never {
  throw new Error('A hook can be called only in a Client Component.')
}
