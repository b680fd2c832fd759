import './integrations/all.js';
import './core-script.js';
