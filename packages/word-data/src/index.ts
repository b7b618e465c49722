export { expandFrontCoding, frontCode } from './front-coding.js';
export { withNotices, withoutNotices } from './notices.js';
