import type {} from 'app-buttons/svelte';
