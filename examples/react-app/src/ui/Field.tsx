import { type AriaAttributes, type ReactNode, useId } from 'react'

interface Props {
  label: string
  error?: string
  /** Renders the control, given the attributes that link it to its label and its error. */
  children(control: AriaAttributes & { id: string }): ReactNode
}

export function Field({ label, error, children }: Props): ReactNode {
  const id = useId()
  const errorId = error && `${id}-error`

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': !!error, 'aria-describedby': errorId })}
      {error && (
        <p id={errorId} role="alert">
          {error}
        </p>
      )}
    </div>
  )
}
