// The generator types each reply with these same tests, so types and values agree.

export const isJson = (mediaType: string): boolean => /^[^;]*[/+]json\s*(;|$)/i.test(mediaType)

export const isText = (mediaType: string): boolean =>
  /^text\/|^application\/([^;]*[+-])?(xml|yaml|urlencoded)\s*(;|$)/i.test(mediaType)
