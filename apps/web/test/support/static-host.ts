import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { nextBuild } from './next-build.js';

const BUILD = new URL('../../dist/', import.meta.url);
const FOLDER = '/someone/word kit/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

let build: Map<string, Buffer> | undefined;

function readBuild() {
  const names = [
    ...readdirSync(BUILD),
    ...readdirSync(new URL('assets', BUILD)).map((name) => `assets/${name}`),
  ];
  const files = names.filter((name) => name.includes('.'));
  return new Map(files.map((name) => [name, readFileSync(new URL(name, BUILD))]));
}

/** Serves the build as GitHub Pages would: under a folder, and with no headers of ours. */
export async function startStaticHost() {
  build ??= readBuild();
  let files = build;
  const spoilers = new Map();
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const path = decodeURI(request.url.split('?')[0]);
    const file = path.startsWith(FOLDER) ? path.slice(FOLDER.length) || 'index.html' : 'missing';
    const bytes = files.get(file);
    if (!bytes) return response.writeHead(404).end();
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'text/plain');
    const spoil = spoilers.get(file.match(/^assets\/(\w+)/)?.[1]);
    return spoil ? spoil(response, bytes, request) : response.end(bytes);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: new URL(FOLDER, `http://127.0.0.1:${server.address().port}`).href,
    requests,
    /** Functions that answer in the server's place, by the first word of an asset's name. */
    spoilers,
    /** Sends half of an asset, and gives a function that sends the rest. */
    holdHalfway(asset) {
      let release = () => {};
      const released = new Promise((resolve) => {
        release = resolve;
      });
      spoilers.set(asset, async (response, bytes) => {
        response.write(bytes.subarray(0, bytes.length >> 1));
        await released;
        response.end(bytes.subarray(bytes.length >> 1));
      });
      return release;
    },
    /** Replaces the build with another, and leaves none of its assets. */
    deploy() {
      files = nextBuild(files);
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
