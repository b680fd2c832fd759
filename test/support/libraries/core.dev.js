import '../../../dist/development/core.js';
