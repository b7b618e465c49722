declare module 'virtual:data-files' {
  /** The address and the length in bytes of each file that `scripts/data-files.ts` writes, by its name. */
  const files: Record<string, { url: string; size: number }>;
  export default files;
}
