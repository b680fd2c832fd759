import './integrations/all.js';

export * from './api.js';
