import '../libraries/all.js';
import './core-script.js';
