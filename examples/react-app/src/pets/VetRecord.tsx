import { getRecord, type Pet, useUploadRecord } from 'virtual:api'
import { download, withProgress } from 'virtual:api/client'
import { useMutation } from '@tanstack/react-query'
import { type ChangeEvent, type ReactNode, useState } from 'react'

export function VetRecord({ pet }: { pet: Pet }): ReactNode {
  const path = { id: pet.id }
  const [sent, setSent] = useState(0)
  const upload = useUploadRecord({
    request: withProgress(({ loaded, total }) => setSent(loaded / total)),
  })
  const save = useMutation({ mutationFn: () => download(getRecord, { path }) })
  const error = upload.error ?? save.error

  function choose({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0]
    if (file) upload.mutate({ path, body: { file } })
    // Reset the input, or choosing the same file again would not fire a change event.
    target.value = ''
  }

  return (
    <div className="record">
      <label>
        Upload a vet's record
        <input type="file" disabled={upload.isPending} onChange={choose} />
      </label>
      {upload.isPending && <progress aria-label="Sent" value={sent} />}
      {!upload.isPending && pet.record && (
        <button type="button" onClick={() => save.mutate()}>
          Download {pet.record}
        </button>
      )}
      {error && <p role="alert">{error.message}</p>}
    </div>
  )
}
