// The size that sites show a shared picture at.
const WIDTH = 1200;
const HEIGHT = 630;
const TEXT_WIDTH = 1040;
const LINE_HEIGHT = 1.2;

interface Block {
  text: string;
  colour: string;
  /** The middle and the height of its room, and the largest type that it may have. */
  middle: number;
  height: number;
  largest: number;
}

/** A PNG of a phrase and its anagram, with any letters that it changes, in the page's own colours and type. */
export async function drawPicture(phrase: string, anagram: string, changes: string): Promise<Blob> {
  const style = getComputedStyle(document.documentElement);
  const [paper, ink, muted, accent, serif] = ['paper', 'ink', 'muted', 'accent', 'serif'].map(
    (name) => style.getPropertyValue(`--${name}`),
  );
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('this browser cannot draw the picture');

  context.fillStyle = paper;
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = accent;
  context.fillRect(WIDTH / 2 - 32, 244, 64, 4);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const block of [
    { text: phrase, colour: muted, middle: 145, height: 160, largest: 56 },
    { text: anagram, colour: ink, middle: 390, height: 250, largest: 100 },
    { text: changes, colour: muted, middle: 535, height: 40, largest: 30 },
    { text: 'Wordkit anagrams', colour: accent, middle: 580, height: 40, largest: 22 },
  ])
    if (block.text !== '') drawBlock(context, block, serif);

  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!picture) throw new Error('this browser cannot save the picture');
  return picture;
}

function drawBlock(context: CanvasRenderingContext2D, block: Block, family: string): void {
  // Widths go with the size of the type, so the words are measured only once.
  context.font = `${block.largest}px ${family}`;
  const words = block.text
    .trim()
    .split(/\s+/)
    .map((text) => ({ text, ems: context.measureText(`${text} `).width / block.largest }));
  let size = block.largest;
  while (size > 1 && wrap(words, TEXT_WIDTH / size).length * size * LINE_HEIGHT > block.height)
    size--;

  context.font = `${size}px ${family}`;
  context.fillStyle = block.colour;
  wrap(words, TEXT_WIDTH / size).forEach((line, at, { length }) => {
    const y = block.middle + (at - (length - 1) / 2) * size * LINE_HEIGHT;
    context.fillText(line, WIDTH / 2, y, TEXT_WIDTH);
  });
}

function wrap(words: readonly { text: string; ems: number }[], emsPerLine: number): string[] {
  const lines: string[][] = [];
  let room = 0;
  for (const { text, ems } of words) {
    if (ems > room) {
      lines.push([]);
      room = emsPerLine;
    }
    lines[lines.length - 1].push(text);
    room -= ems;
  }
  return lines.map((line) => line.join(' '));
}
