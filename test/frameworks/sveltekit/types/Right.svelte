<script lang="ts">
  import type { AppButtonTo } from 'app-buttons';

  let button: AppButtonTo | undefined = $state();
</script>

<app-button size="small" class="wide" icon-end="next" value={7} data-id="7" disabled>Go</app-button>
<app-button toggle onapp-toggle={(event) => event.detail.pressed}>Mute</app-button>
<app-button-to bind:this={button} action="/a" method="delete" params={{ id: 1 }} aria-label="Remove"
></app-button-to>
<app-form-host method-param="verb"></app-form-host>
