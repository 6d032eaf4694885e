import * as swr from 'swr'
import * as infinite from 'swr/infinite'

/**
 * Hides from the bundler which exports are used. SWR exports no hooks to a Server Component, so a
 * bundler would reject a direct import of them.
 */
const hideFromBundler = <Module>(module: Module): Module => module

export const getSwr = (): typeof swr => hideFromBundler(swr)
export const getSwrInfinite = (): typeof infinite => hideFromBundler(infinite)
