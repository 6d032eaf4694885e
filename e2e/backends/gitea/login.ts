/** The administrator that the setup creates. */
export const LOGIN = { username: 'admin1', password: 'made-up-password' }
