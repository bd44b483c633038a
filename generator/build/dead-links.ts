import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decoded } from '../site/markdown/linked-files.ts';

/** A warning for each relative link of a page in `folder` that leads to no file. Those that leave the site pass. */
export function deadLinks(out: string, folder: string, links: readonly string[] = []): string[] {
  return [...new Set(links)].flatMap((link) => {
    const path = posix.join(folder, decoded(link.replace(/[?#].*/s, '')));
    if (link.startsWith('/') || path.startsWith('../') || existsSync(join(out, path))) return [];
    return [`A link leads to ${path}, which is not in the site. Check the name in the Markdown.`];
  });
}
