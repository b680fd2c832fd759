import './add-ons.js';
import './core-script.js';
