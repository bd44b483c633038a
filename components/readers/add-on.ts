// The entry of dist/biprop-readers.js, with which `<biprop-table src>` follows any readable format.
import { BipropError } from '../election/problem.ts';
import { ADD_ON_EVENT, ADD_ON_KEY, readersAddOn, type ReadersAddOn } from './add-on-contract.ts';
import { feedAddress } from './feed-address.ts';
import { openFile } from './open-file.ts';
import { ReadError } from './read-error.ts';
import { parseFeedSettings, readFeed } from './read-feed.ts';
import { readerOf, READERS } from './readers.ts';

/** A page has no flags: the remedies are named as the attribute has them. */
function sentenceOf(error: unknown): string {
  const place = error instanceof BipropError && error.file ? `${error.file}: ` : '';
  if (!(error instanceof ReadError)) return place + (error instanceof Error ? error.message : String(error));
  const settings = error.remedies.map(({ option, choices = [] }) =>
    choices.length ? `“${option}” (${choices.slice(0, 6).join(', ')})` : `“${option}”`,
  );
  return place + error.reason + (settings.length ? ` Give ${settings.join(' or ')} in the attribute read.` : '');
}

const addOn: ReadersAddOn = {
  address: feedAddress,
  async read(reply, settings) {
    try {
      if (settings === null && readerOf(openFile(reply), {}) === READERS.json) return;
      const { election, warnings } = await readFeed(reply, parseFeedSettings(settings ?? ''));
      return { election, warnings };
    } catch (error) {
      return { error: sentenceOf(error) };
    }
  },
};

// Content systems may load a script twice.
if (!readersAddOn()) {
  Reflect.set(globalThis, ADD_ON_KEY, addOn);
  globalThis.dispatchEvent?.(new Event(ADD_ON_EVENT));
}
