export * from './1/index.js';
export * from './hs/index.js';
export * from './l/index.js';
export * from './sl/index.js';
