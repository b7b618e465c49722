import { WordList } from '@x/wordlist';

const utf16 = new Uint8Array([0xff, 0xfe, 0x6f, 0, 0x78, 0]);

export const actual = [WordList.from(['dog', 'cat']).all(), WordList.parse(utf16).all()];
export const expected: typeof actual = [['cat', 'dog'], ['ox']];
