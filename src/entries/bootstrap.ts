import '../libraries/bootstrap/bootstrap.js';
