// The generator uses these same checks to type each response, so types and values agree.

/** Returns the type and subtype in lowercase: `Text/HTML; charset=utf-8` becomes `text/html`. */
export const stripMediaTypeParams = (mediaType: string): string =>
  mediaType.replace(/\s*;.*/s, '').toLowerCase()

/** Matches `application/json`, `+json` types and names such as `application/x-amz-json-1.1`. */
export const isJson = (mediaType: string): boolean =>
  /^[^;]*[/+-]json[-\d.]*\s*(;|$)/i.test(mediaType)

export const isText = (mediaType: string): boolean =>
  /^text\/|^application\/([^;]*[+-])?(xml|yaml|urlencoded)\s*(;|$)/i.test(mediaType)
