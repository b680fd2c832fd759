<script lang="ts"></script>

<app-button size="huge">Go</app-button>
<app-button-to action="/a" method="destroy">Go</app-button-to>
