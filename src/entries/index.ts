import '../libraries/all.js';

export * from './core.js';
