export const title = 'Kites'
