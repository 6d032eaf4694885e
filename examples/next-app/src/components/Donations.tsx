'use client'

import { type Donation, useGetDonation, useListDonations } from 'virtual:api'
import type { ReactNode } from 'react'

const describe = ({ id, changedAt }: Omit<Donation, 'amount'>): string =>
  `${id} (${typeof id}) since ${changedAt.getUTCFullYear()}`

export function DonationList(): ReactNode {
  const { data } = useListDonations()
  return (
    <ul>
      {data?.map((donation) => (
        <li key={donation.id}>
          <a href={`/donations/${donation.id}`}>{describe(donation)}</a>
        </li>
      ))}
    </ul>
  )
}

export function DonationDetail({ id }: { id: string }): ReactNode {
  const { data, error, refetch } = useGetDonation(
    { path: { id: BigInt(id) } },
    { retryOnMount: false, retry: false },
  )
  const donation = error?.status === 410 ? error.body : data
  return (
    <>
      <p>
        {error && 'Canceled '}
        {donation && `${describe(donation)}: ${donation.amount.format()}`}
      </p>
      <button type="button" onClick={() => refetch()}>
        Refresh
      </button>
    </>
  )
}
