<script lang="ts">
const { data } = $props()
</script>

<h1>{data.me.name}</h1>
