export function findProgram(name: string): string | undefined;
export function findChromium(): string | undefined;
/** Playwright's options for it. Throws if there is none. */
export function launchOptions(): { executablePath: string; args: string[] };
