<script lang="ts"></script>

<app-button toggle on:app-toggle={(event) => event.detail.pressed}>Mute</app-button>
