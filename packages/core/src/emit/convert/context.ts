import type { ResolvedOptions } from '../../config/options.ts'
import type { Api } from '../../model/api.ts'
import { toAppView } from './app-view.ts'
import { Codecs } from './index.ts'

/** What emitters need for the `convert` option. They get the IR itself, which describes the wire. */
export interface ConvertContext {
  /** The IR under the app's names. Its operations and schemas are in the same order. */
  app: Api
  /** This is undefined when the option is off. */
  codecs: Codecs | undefined
}

export const createConvertContext = (api: Api, options: ResolvedOptions): ConvertContext => ({
  app: options.convert?.camelCase ? toAppView(api) : api,
  codecs: options.convert && new Codecs(api, options),
})
