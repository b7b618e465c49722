// Takes the place of `read-data.ts` in the builds for bundlers and browsers.

/**
 * The text of each file by its path in the package, which the build fills in. The data's licences
 * are among them, since a minifier may drop a comment but must keep every entry of this table.
 */
declare const INLINED_FILES: Record<string, string>;

/** The text of a Latin-1 file in `data/`. */
export function readData(name: string): string {
  return INLINED_FILES[`data/${name}`];
}

/** The bytes of a file in `data/`. */
export function readBytes(name: string): Uint8Array {
  const text = readData(name);
  // Jest's jsdom environment gets this build, and has no TextEncoder.
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
