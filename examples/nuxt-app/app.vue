<script setup lang="ts">
const { data: visitor } = await useGetVisitor(undefined, { raw: true })
</script>

<template>
  <header>Hello, {{ visitor?.data }} ({{ visitor?.status }}, {{ visitor?.headers['content-type'] }})</header>
  <NuxtPage />
</template>
