import { readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isWithin } from '../build/find-inputs.ts';
import { isSitePath } from '../build/manifest.ts';
import { decoded } from '../site/markdown/linked-files.ts';
import { mediaType } from '../site/media-types.ts';

export type Found = { type: string; body: Buffer } | { redirect: string } | undefined;

/** The file of the site that a URL's path names. Hidden files, and links that lead out of the site, are not found. */
export async function findFile(root: string, pathname: string): Promise<Found> {
  const path = decoded(pathname).slice(1) + (pathname.endsWith('/') ? 'index.html' : '');
  if (!isSitePath(path)) return undefined;
  try {
    const file = await realpath(join(root, path));
    if (!isWithin(await realpath(root), file)) return undefined;
    if ((await stat(file)).isDirectory()) return { redirect: `${pathname}/` };
    return { type: mediaType(file), body: await readFile(file) };
  } catch {
    return undefined;
  }
}
