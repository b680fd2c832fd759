// All that the whole package has beyond the core.
import './turbo.js';
import './htmx.js';
import './unpoly.js';
import './ujs.js';
import './bootstrap.js';
import './menu.js';
import './tooltip.js';
