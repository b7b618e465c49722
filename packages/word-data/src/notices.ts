// A data file starts with its notices, as comments, so that no minifier can part them from the words.

/** The content of a file that has these lines. */
export function withNotices(notices: readonly string[], lines: readonly string[]): string {
  const comments = notices
    .join('\n')
    .split('\n')
    .map((line) => `# ${line}`.trimEnd());
  return `${[...comments, ...lines].join('\n')}\n`;
}

/** The lines of such a file. */
export function withoutNotices(content: string): string[] {
  return content.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
}
