import '../libraries/all.js';

export * from './api.js';
