declare module 'virtual:word-lists' {
  import type { LanguageCode } from '@x/languages';

  const files: { code: LanguageCode; url: string; size: number }[];
  export default files;
}
