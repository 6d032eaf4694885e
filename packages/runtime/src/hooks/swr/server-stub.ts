/** Replaces `swr/mutation` in a Server Component, where importing that module throws. */
export default function useSWRMutation(): never {
  throw new Error("A hook can be called only in a Client Component. Add 'use client' to the file.")
}
