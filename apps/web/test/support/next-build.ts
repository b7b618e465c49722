import { createHash } from 'node:crypto';

const HASH = /(?<=-)[\w-]{8}(?=\.\w+$)/;

const checksumsOf = (bytes) => [
  createHash('sha256').update(bytes).digest('base64'),
  createHash('md5').update(bytes).digest('hex'),
];

/** The files of a build as the next one might have them: every asset has another name. */
export function nextBuild(files) {
  const renamed = (name) =>
    name.startsWith('assets/') ? name.replace(HASH, (hash) => [...hash].reverse().join('')) : name;
  const changes = [...files.keys()].map((name) =>
    [name, renamed(name)].map((each) => each.replace('assets/', '')),
  );
  const rewritten = (bytes) =>
    Buffer.from(
      changes.reduce((text, [before, after]) => text.replaceAll(before, after), String(bytes)),
    );

  const next = new Map();
  for (const [name, bytes] of files) {
    if (name === 'service-worker.js') continue;
    const content = /index.*\.(html|css|js)$/.test(name) ? rewritten(bytes) : bytes;
    next.set(renamed(name), content);
    if (content === bytes) continue;
    const [before, after] = [bytes, content].map(checksumsOf);
    changes.push([before[0], after[0]], [before[1], after[1]]);
  }
  return next.set('service-worker.js', rewritten(files.get('service-worker.js')));
}
