import './add-ons.js';

export * from './core.js';
