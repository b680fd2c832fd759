import '../menu/menu.js';
