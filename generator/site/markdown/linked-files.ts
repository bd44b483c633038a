import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { digest, fileDigest, hashedName } from '../../build/digest.ts';
import { isWithin } from '../../build/find-inputs.ts';
import type { Files } from '../../build/output-folder.ts';
import { dataUrl, mediaType } from '../media-types.ts';

/** Copies what a Markdown file or a stylesheet refers to, and remembers it for the next build. */
export class LinkedFiles {
  /** The copies, by name. They lie beside the page that uses them. */
  readonly copies: Files = new Map();
  /** Each path as it was written, to the digest of what was found there. */
  readonly digests: Record<string, string> = Object.create(null);
  readonly #folder: string;
  readonly #root: string;
  readonly #inline: boolean;

  /** `from` is the file that refers to others; only files within `root` are published. */
  constructor(from: string, root: string, inline: boolean) {
    this.#folder = dirname(from);
    this.#root = root;
    this.#inline = inline;
  }

  /** `kinds` matches the media types that may be copied. */
  take(href: string, kinds: RegExp): { url: string; name: string; bytes: Buffer } | { problem: string } {
    const written = decoded(href.replace(/[?#].*/s, ''));
    const path = join(this.#folder, written);
    if (!kinds.test(mediaType(path))) return { problem: `is of a kind that is not copied (${extname(path)})` };
    this.digests[written] = fileDigest(path);
    if (!this.digests[written]) return { problem: 'is missing, or over 20 MB' };
    if (!isWithin(realpathSync(this.#root), realpathSync(path))) return { problem: `is outside ${this.#root}` };
    const bytes = readFileSync(path);
    this.digests[written] = digest(bytes);
    const name = basename(path);
    if (this.#inline) return { url: dataUrl(path, bytes), name, bytes };
    const url = hashedName(name, bytes);
    this.copies.set(url, bytes);
    return { url, name, bytes };
  }
}

export function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
