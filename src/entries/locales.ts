import '../locales/locales.js';
