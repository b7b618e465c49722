import { errorOnLine } from '../error.js';
import type { Format } from './format.js';

/** A document whose tags would be read as words. */
export const markup: Format = {
  applies: ({ text }) => /^\s*(\{\\rtf|<\?xml|<!doctype|<html)/i.test(text),
  read() {
    throw errorOnLine(
      1,
      'notText',
      'this is an RTF, HTML or XML document; save the words as plain text',
    );
  },
};
