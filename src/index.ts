import './integrations/all.js';

export * from './core.js';
