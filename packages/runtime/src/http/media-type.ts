// The generator types each reply with these same tests, so types and values agree.

/** The type and subtype alone. */
export const stripMediaTypeParams = (mediaType: string): string =>
  mediaType.replace(/\s*;.*/s, '').toLowerCase()

/** Besides `+json`, this covers names such as `application/x-amz-json-1.1`. */
export const isJson = (mediaType: string): boolean =>
  /^[^;]*[/+-]json[-\d.]*\s*(;|$)/i.test(mediaType)

export const isText = (mediaType: string): boolean =>
  /^text\/|^application\/([^;]*[+-])?(xml|yaml|urlencoded)\s*(;|$)/i.test(mediaType)
