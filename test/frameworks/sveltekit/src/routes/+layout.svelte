<script>
  import 'app-buttons';
  import 'app-buttons/styles.css';
  import { onMount } from 'svelte';

  let { children } = $props();
  onMount(() => (window.isHydrated = true));
</script>

{@render children()}
