import './turbo/turbo.js';
import './htmx/htmx.js';
import './unpoly/unpoly.js';
import './ujs/ujs.js';
import './bootstrap/bootstrap.js';
