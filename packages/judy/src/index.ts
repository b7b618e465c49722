export * from './1/index.js';
export * from './l/index.js';
