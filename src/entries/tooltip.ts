import '../tooltip/tooltip.js';
