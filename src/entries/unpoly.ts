import '../libraries/unpoly/unpoly.js';
