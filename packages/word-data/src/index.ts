export { BASE, digits, FIRST_DIGIT } from './digits.js';
export { expandFrontCoding, frontCode } from './front-coding.js';
export { withNotices, withoutNotices } from './notices.js';
