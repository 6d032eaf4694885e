import type { GetServerSideProps } from 'next'
import type { ReactNode } from 'react'
import { DonationDetail } from '../../components/Donations.tsx'
import { Hydrate } from '../../components/Hydrate.tsx'
import { prefetchDonation } from '../../lib/prefetch-donation.ts'

interface Props {
  id: string
  text: string
}

export const getServerSideProps: GetServerSideProps<Props> = async ({ params }) => {
  const id = String(params?.id)
  return { props: { id, text: await prefetchDonation(id) } }
}

export default function ClassicDonation({ id, text }: Props): ReactNode {
  return (
    <main>
      <Hydrate text={text}>
        <DonationDetail id={id} />
      </Hydrate>
    </main>
  )
}
