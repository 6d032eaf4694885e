import * as swr from 'swr'
import * as infinite from 'swr/infinite'

/** SWR has no hooks for a Server Component, and a bundler would refuse to import them by name. */
const unchecked = <Module>(module: Module): Module => module

export const library = (): typeof swr => unchecked(swr)
export const infiniteLibrary = (): typeof infinite => unchecked(infinite)
