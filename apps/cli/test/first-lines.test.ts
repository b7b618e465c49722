import { expect, test } from 'vitest';
import { FirstLines } from '../src/lines/first-lines.js';

test('a line is still known after the array that holds it has filled', () => {
  const lines = new FirstLines(1000);
  const model = new Map();
  for (let number = 1; number <= 5000; number++) {
    const text = `line ${number ** 2 % 1009}`;
    if (!model.has(text)) model.set(text, number);
    expect(lines.firstNumber(Buffer.from(text), number)).toBe(model.get(text));
  }
});
