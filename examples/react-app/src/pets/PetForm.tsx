import {
  type CreatePetError,
  PetStatus,
  type PetWritable,
  Species,
  type UpdatePetError,
} from 'virtual:api'
import type { ReactNode } from 'react'
import { Field } from '../ui/Field.tsx'

interface Props {
  title: string
  pet?: PetWritable
  /** The result of `useFormAction`. */
  form: {
    action(data: FormData): Promise<void>
    error: CreatePetError | UpdatePetError | null
    isPending: boolean
    values: object
  }
  onCancel(): void
}

const renderOptions = (values: Record<string, string>) =>
  Object.values(values).map((value) => <option key={value}>{value}</option>)

export function PetForm({ title, pet, form, onCancel }: Props): ReactNode {
  const { action, error, isPending, values } = form
  // React resets a form after its action, so the rejected values become the defaults.
  const shown = { age: 1, ...pet, ...values }
  // Checking the status narrows the body to the spec's ValidationProblem.
  const fieldErrors = error?.status === 422 ? error.body.fields : undefined

  return (
    <form action={action} noValidate>
      <h2>{title}</h2>
      <Field label="Name" error={fieldErrors?.name}>
        {(control) => <input {...control} name="name" defaultValue={shown.name} />}
      </Field>
      <div className="row">
        <Field label="Species" error={fieldErrors?.species}>
          {(control) => (
            <select key={shown.species} {...control} name="species" defaultValue={shown.species}>
              {renderOptions(Species)}
            </select>
          )}
        </Field>
        <Field label="Age" error={fieldErrors?.age}>
          {(control) => <input {...control} name="age" type="number" defaultValue={shown.age} />}
        </Field>
        <Field label="Status" error={fieldErrors?.status}>
          {(control) => (
            <select key={shown.status} {...control} name="status" defaultValue={shown.status}>
              {renderOptions(PetStatus)}
            </select>
          )}
        </Field>
      </div>
      <Field label="Notes" error={fieldErrors?.notes}>
        {(control) => <textarea {...control} name="notes" rows={2} defaultValue={shown.notes} />}
      </Field>
      {error && !fieldErrors && <p role="alert">{error.message}</p>}
      <footer>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" className="primary" disabled={isPending}>
          Save
        </button>
      </footer>
    </form>
  )
}
