/** In milliseconds. A connection may stay open for minutes with nothing on its way. */
const LONGEST_SILENCE = 8000;

export interface Transfer {
  /** 0 if no whole answer came. */
  status: number;
  content: Blob | null;
  hasStalled: boolean;
}

/** Unlike `fetch`, this tells of its progress with no byte passing through the main thread. */
export function transfer(
  url: string,
  { isRetry, onProgress }: { isRetry: boolean; onProgress?(bytes: number): void },
): Promise<Transfer> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    let hasStalled = false;
    let timer: number | undefined;
    const watch = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        hasStalled = true;
        request.abort();
      }, LONGEST_SILENCE);
    };
    request.open('GET', url);
    // The browser's cache may hold the same wrong answer.
    if (isRetry) request.setRequestHeader('Cache-Control', 'no-cache');
    request.responseType = 'blob';
    request.onprogress = ({ loaded }) => {
      watch();
      onProgress?.(loaded);
    };
    request.onloadend = () => {
      clearTimeout(timer);
      resolve({ status: request.status, content: request.response, hasStalled });
    };
    request.send();
    watch();
  });
}
