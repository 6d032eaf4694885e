declare module 'title' {
  export const title: string
}
