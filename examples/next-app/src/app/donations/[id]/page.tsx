import type { ReactNode } from 'react'
import { DonationDetail } from '../../../components/Donations.tsx'
import { Hydrate } from '../../../components/Hydrate.tsx'
import { prefetchDonation } from '../../../lib/prefetch-donation.ts'

export default async function Donation({
  params,
}: PageProps<'/donations/[id]'>): Promise<ReactNode> {
  const { id } = await params
  return (
    <Hydrate text={await prefetchDonation(id)}>
      <DonationDetail id={id} />
    </Hydrate>
  )
}
