import { expose } from 'comlink';

const lifeSign = {
  /** Takes a lock for as long as this worker lives. */
  holdLock: (name: string): Promise<void> =>
    new Promise((resolve, reject) => {
      navigator.locks.request(name, () => new Promise(() => resolve())).catch(reject);
    }),
};

/** What every worker answers to. */
export type LifeSign = typeof lifeSign;

/** Answers the page's calls, which come one at a time. */
export function serve(calls: object): void {
  expose({ ...calls, ...lifeSign });
}
