import { listKites } from 'virtual:api'
import type { GetServerSideProps } from 'next'

export { Kites as default } from '../Kites'

export const getServerSideProps: GetServerSideProps = async () => ({
  props: { initialData: await listKites() },
})
