import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { decode } from '../../../components/readers/decode.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { readInput } from '../../read-input.ts';
import { splitFrontMatter, type FrontMatter } from '../../build/settings/front-matter.ts';
import { urlPath } from '../ids.ts';
import { decoded } from './linked-files.ts';
import { openingTitle } from './render-markdown.ts';

export interface MarkdownText {
  /** Its title is the opening `# heading` where the front matter has none. */
  front: FrontMatter;
  body: string;
  warnings: string[];
}

export function parseMarkdown(text: string, kind: 'commentary' | 'introduction', file?: string): MarkdownText {
  const { front, body, warnings } = splitFrontMatter(text, kind, file);
  return { front: { ...front, title: front.title ?? openingTitle(body) }, body, warnings };
}

export async function readMarkdown(
  file: string | undefined,
  kind: 'commentary' | 'introduction',
): Promise<MarkdownText> {
  if (!file) return { front: {}, body: '', warnings: [] };
  const bytes = await readInput(file);
  // The readers take a text that opens with a fence for a copy from a chat, and drop its fences.
  const text = isUtf8(bytes) ? new TextDecoder().decode(bytes) : inFile(file, () => decode(bytes).text);
  return parseMarkdown(text, kind, file);
}

/** Turns links between Markdown files into links between their pages. `folder` is the file's place among the inputs. */
export const pageLinks =
  (folder: string, root: string) =>
  (href: string): string => {
    const [, path, fragment = ''] = /^([^/][^?#]*)\.md(#.*)?$/.exec(href) ?? [];
    const id = path && posix.join(folder, decoded(path)).normalize();
    if (!id || id.startsWith('../')) return href;
    return root + urlPath(posix.basename(id) === 'index' ? 'index.html' : `${id}/index.html`) + fragment;
  };
