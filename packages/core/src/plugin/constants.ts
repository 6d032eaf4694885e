export const PLUGIN_NAME = 'openapi-hooks'

export const VIRTUAL_ID: RegExp = /^virtual:/
