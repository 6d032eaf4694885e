import {
  type CreatePetError,
  PetStatus,
  type PetWritable,
  Species,
  type UpdatePetError,
} from 'virtual:api'
import type { ReactNode, SubmitEvent } from 'react'
import { Field } from '../ui/Field.tsx'

interface Props {
  title: string
  pet?: PetWritable
  error: CreatePetError | UpdatePetError | null
  isSaving: boolean
  onSave(pet: PetWritable): void
  onCancel(): void
}

const optionsOf = (values: Record<string, string>) =>
  Object.values(values).map((value) => <option key={value}>{value}</option>)

export function PetForm({ title, pet, error, isSaving, onSave, onCancel }: Props): ReactNode {
  // Checking the status narrows the body to the spec's ValidationProblem.
  const refused = error?.status === 422 ? error.body.fields : undefined

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    onSave({
      name: String(form.get('name')),
      species: form.get('species') as Species,
      age: Number(form.get('age')),
      status: form.get('status') as PetStatus,
      notes: String(form.get('notes')),
    })
  }

  return (
    <form onSubmit={submit} noValidate>
      <h2>{title}</h2>
      <Field label="Name" error={refused?.name}>
        {(control) => <input {...control} name="name" defaultValue={pet?.name} />}
      </Field>
      <div className="row">
        <Field label="Species" error={refused?.species}>
          {(control) => (
            <select {...control} name="species" defaultValue={pet?.species}>
              {optionsOf(Species)}
            </select>
          )}
        </Field>
        <Field label="Age" error={refused?.age}>
          {(control) => (
            <input {...control} name="age" type="number" defaultValue={pet?.age ?? 1} />
          )}
        </Field>
        <Field label="Status" error={refused?.status}>
          {(control) => (
            <select {...control} name="status" defaultValue={pet?.status}>
              {optionsOf(PetStatus)}
            </select>
          )}
        </Field>
      </div>
      <Field label="Notes" error={refused?.notes}>
        {(control) => <textarea {...control} name="notes" rows={2} defaultValue={pet?.notes} />}
      </Field>
      {error && !refused && <p role="alert">{error.message}</p>}
      <footer>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" className="primary" disabled={isSaving}>
          Save
        </button>
      </footer>
    </form>
  )
}
