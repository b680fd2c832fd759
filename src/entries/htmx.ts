import '../libraries/htmx/htmx.js';
