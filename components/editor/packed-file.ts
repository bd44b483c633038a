// Browsers keep only text, and about 5 MB of it, so files are stored deflated.
import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';
import { ReadError } from '../readers/read-error.ts';
import type { PackedFile, Source } from './draft.ts';
import { say } from './words.ts';

export const pack = (fileName: string, bytes: Uint8Array): PackedFile => ({
  fileName,
  packed: btoa(strFromU8(zlibSync(bytes), true)),
});

export function unpack({ packed }: PackedFile): Uint8Array {
  try {
    return unzlibSync(strToU8(atob(packed), true));
  } catch {
    throw new ReadError(say('copyDamaged'));
  }
}

export const contentOf = (source: Source): Uint8Array | string => ('packed' in source ? unpack(source) : source.text);
