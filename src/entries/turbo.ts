import '../libraries/turbo/turbo.js';
