import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';

/** The status for a path exactly as it is written. `fetch` would tidy it first. */
async function statusOf(baseURL, path, headers) {
  const [response] = await once(get(baseURL, { path, headers }), 'response');
  response.resume();
  return response.statusCode;
}

test('serves the build, and nothing beside it', async ({ baseURL }) => {
  expect(await statusOf(baseURL, '/notices.txt')).toBe(200);
  const manifest = new URL('../package.json', import.meta.url).pathname;
  for (const path of [
    '/package.json',
    '/src/main.tsx',
    '/assets/',
    '/../package.json',
    '/%2e%2e/package.json',
    '/assets/..%2f..%2fpackage.json',
    '/..\\package.json',
    `/@fs${manifest}`,
    `/${manifest}`,
    '/%',
    '/%00',
  ])
    expect(await statusOf(baseURL, path), path).toBeGreaterThanOrEqual(400);
  expect(await statusOf(baseURL, '/')).toBe(200);
});

test('answers only at 127.0.0.1, and only to its own name', async ({ baseURL }) => {
  const { hostname, port } = new URL(baseURL);
  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf(baseURL, '/', { Host: 'rebound.example' })).toBe(403);
  // A server on every interface would answer at this address too. Only Linux has it.
  if (process.platform === 'linux')
    await expect(once(connect(port, '127.0.0.2'), 'connect')).rejects.toThrow('ECONNREFUSED');
});

test('a port that is wrong or taken gives one line and exit code 2', async ({ baseURL }) => {
  const serve = (port) =>
    promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/serve.ts', '--port', port]);
  for (const [port, cause] of [
    ['http', 'from 0 to 65535'],
    ['65536', 'from 0 to 65535'],
    [new URL(baseURL).port, 'already in use'],
  ])
    await expect(serve(port)).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringMatching(`^wordkit: .*${cause}.*\n$`),
    });
});
