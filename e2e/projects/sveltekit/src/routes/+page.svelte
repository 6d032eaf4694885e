<script lang="ts">
import { onMount } from 'svelte'

const { data } = $props()
let isHydrated = $state(false)
onMount(() => {
  isHydrated = true
})
</script>

<h1>{data.me.name}</h1>
{#if isHydrated}<output>{data.me.name}</output>{/if}
