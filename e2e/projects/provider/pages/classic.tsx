import type { GetServerSideProps } from 'next'
import { Regions, type Session } from '../Regions'

export const getServerSideProps: GetServerSideProps<Session> = async ({ req }) => ({
  props: { apiUrl: process.env.API_URL ?? '', token: req.cookies.token ?? '' },
})

export default Regions
