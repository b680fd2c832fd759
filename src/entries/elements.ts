import './add-ons.js';

export * from './api.js';
