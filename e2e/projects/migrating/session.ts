export const BASE_URL = process.env.API_URL ?? ''
export const getToken = () => 'secret'
