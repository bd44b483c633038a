import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../../components/election/format/limits.ts';

export const digest = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

/** `''` for a file that cannot be read: whoever needs its content says why. */
export function fileDigest(path: string | undefined): string {
  try {
    const stats = statSync(path!);
    return stats.isFile() && stats.size <= LIMITS.fileBytes ? digest(readFileSync(path!)) : '';
  } catch {
    return '';
  }
}

/** `photo.jpg` becomes `photo-1a2b3c4d5e.jpg`, so that hosts may cache it for ever. */
export function hashedName(name: string, content: string | Uint8Array): string {
  const plain = name.replace(/[^\w.-]+/g, '-').replace(/^[._-]+(?=.*\.)/, '');
  return plain.replace(/\.\w+$/, (extension) => `-${digest(content).slice(0, 10)}${extension.toLowerCase()}`);
}
