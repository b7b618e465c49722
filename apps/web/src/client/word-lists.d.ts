declare module 'virtual:word-lists' {
  import type { LanguageCode } from '@x/languages';

  const languages: { code: LanguageCode; files: { url: string; size: number }[] }[];
  export default languages;
}
