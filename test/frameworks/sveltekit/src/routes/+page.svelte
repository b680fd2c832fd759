<script>
  import Payment from './Payment.svelte';

  let amount = $state(5);
</script>

<main>
  <button id="more" onclick={() => amount++}>More</button>
  <Payment {amount} card={7} />
</main>
