import { logInOptions } from 'virtual:api'
import { useFormAction } from 'virtual:api/client'
import { useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Field } from '../ui/Field.tsx'
import { setToken } from './session.ts'

export function Login(): ReactNode {
  const queryClient = useQueryClient()
  const { action, error, isPending, values } = useFormAction(logInOptions, {
    onSuccess({ token }) {
      // The cached data belongs to the previous user.
      queryClient.removeQueries()
      setToken(token)
    },
  })

  return (
    <form action={action} className="card panel login">
      <h1>Pet shelter</h1>
      <p className="muted">
        The username and the password are both <code>demo</code>.
      </p>
      <Field label="Username">
        {(control) => <input {...control} name="username" defaultValue={values.username} />}
      </Field>
      <Field label="Password" error={error?.status === 401 ? error.body.message : error?.message}>
        {(control) => <input {...control} name="password" type="password" />}
      </Field>
      <button type="submit" className="primary" disabled={isPending}>
        Log in
      </button>
    </form>
  )
}
