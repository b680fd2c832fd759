// As a bundler has it: htmx runs, and there is no `window.htmx`.
import 'htmx2/dist/htmx.esm.js';
