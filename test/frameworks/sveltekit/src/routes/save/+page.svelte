<script>
  import { enhance } from '$app/forms';
</script>

<form method="post" use:enhance>
  <button name="by" value="native">Save</button>
  <app-button>
    <button class="app-button" type="submit" name="by" value="element">Save</button>
  </app-button>
  <button name="by" value="last">Finish</button>
</form>
