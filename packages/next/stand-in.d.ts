// For tsup alone: npm builds a git install without Next. The declarations still import the real type.
declare module 'next' {
  export type NextConfig = object
}
