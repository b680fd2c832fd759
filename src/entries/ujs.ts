import '../libraries/ujs/ujs.js';
