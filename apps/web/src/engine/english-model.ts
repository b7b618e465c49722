import type { LoadedEnglish } from '@x/wordlist-en/language-lazy';
import { readModel, readTriples } from '@x/wordlist-en/readers';
import { bytesOf } from './blobs.js';
import type { ModelFiles } from './protocol.js';

/** The parts of the model that this worker has been given. */
export const loaded: LoadedEnglish = {};

export async function loadModel({ model, triples }: ModelFiles): Promise<void> {
  if (model) loaded.model ??= readModel(await bytesOf(model));
  if (triples) loaded.triples ??= readTriples(await bytesOf(triples));
}
