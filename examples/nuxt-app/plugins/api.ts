// On the server, this client serves one request alone.
export default defineNuxtPlugin(() => {
  const token = useCookie('session').value
  if (token) useApiClient().configure({ headers: { authorization: `Bearer ${token}` } })
})
