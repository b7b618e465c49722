/** How many squares some letters take. */
export function countOf(letters: string): number {
  return [...letters].length;
}
