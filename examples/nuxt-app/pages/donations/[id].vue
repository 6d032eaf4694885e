<script setup lang="ts">
import type { Donation } from 'virtual:api'

const route = useRoute()
const input = { path: { id: () => BigInt(String(route.params.id)) } }

const { data: donation, error } = await useGetDonation(input)
const { data: yearly } = await useGetDonation(input, {
  transform: ({ amount }) => ({ amount: amount.times(12n) }),
})

const describe = ({ id, amount, changedAt }: Donation) =>
  `${id} (${typeof id}): ${amount.format()} since ${changedAt.getUTCFullYear()}`
</script>

<template>
  <main>
    <p v-if="error?.status === 410">Canceled {{ describe(error.body) }}</p>
    <p v-else-if="donation">{{ describe(donation) }}, or {{ yearly?.amount.format() }} a year</p>
  </main>
</template>
