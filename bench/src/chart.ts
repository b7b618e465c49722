import { figure } from './figure.js';

/** Horizontal bars on one linear scale from zero. */
export interface Chart {
  title: string;
  unit: string;
  bars: { label: string; value: number; isOurs: boolean }[];
}

const WIDTH = 680;
const LABEL_WIDTH = 150;
const LONGEST_BAR = 450;
const TOP = 44;
const ROW = 30;

export function drawChart({ title, unit, bars }: Chart): string {
  const most = Math.max(...bars.map(({ value }) => value));
  const rows = bars.map(({ label, value, isOurs }, index) => {
    const top = TOP + index * ROW;
    const length = Math.max(1, Math.round((LONGEST_BAR * value) / most));
    return `  <text x="${LABEL_WIDTH - 8}" y="${top + 15}" text-anchor="end">${label}</text>
  <rect x="${LABEL_WIDTH}" y="${top}" width="${length}" height="20" fill="${isOurs ? '#0969da' : '#8c959f'}"/>
  <text x="${LABEL_WIDTH + length + 8}" y="${top + 15}">${figure(value)} ${unit}</text>`;
  });
  const height = TOP + bars.length * ROW + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="14">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="16" y="26" font-weight="bold">${title}</text>
${rows.join('\n')}
</svg>
`;
}
