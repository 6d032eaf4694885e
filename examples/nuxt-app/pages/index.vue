<script setup lang="ts">
import { Species } from 'virtual:api'

const route = useRoute()
const id = computed(() => (route.query.pet ? Number(route.query.pet) : null))
const body = reactive({ name: '', species: Species.dog })

const { data: list, hasNextPage, fetchNextPage } = await useListPetsInfinite()
const { data: pet, error } = await useGetPet({ path: { id } }, { pick: ['name', 'species'] })
const { mutate } = useCreatePet({ onSuccess: () => (body.name = '') })
</script>

<template>
  <main>
    <ul>
      <li v-for="item in list?.pages.flatMap((page) => page.items)" :key="item.id">
        <NuxtLink :to="{ query: { pet: item.id } }">{{ item.name }}</NuxtLink>
      </li>
    </ul>
    <button v-if="hasNextPage" type="button" @click="fetchNextPage()">More</button>

    <p v-if="error?.status === 404">{{ error.body.message }}</p>
    <p v-else-if="pet">{{ pet.name }} is a {{ pet.species }}.</p>

    <form @submit.prevent="mutate({ body })">
      <label>Name <input v-model="body.name" required></label>
      <select v-model="body.species" aria-label="Species">
        <option v-for="species in Species" :key="species">{{ species }}</option>
      </select>
      <button type="submit">Add</button>
    </form>
  </main>
</template>
