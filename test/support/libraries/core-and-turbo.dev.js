import '../../../dist/development/core.js';
import '../../../dist/development/turbo.js';
