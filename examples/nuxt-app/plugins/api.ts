// On the server, each request has its own client.
export default defineNuxtPlugin(() => {
  const token = useCookie('session').value
  if (token) useApiClient().configure({ headers: { authorization: `Bearer ${token}` } })
})
