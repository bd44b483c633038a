import { isRecord } from '../../components/election/format/format.ts';
import type { Summary } from '../site/summary.ts';
import type { CountState } from './follow/setback.ts';

/** What one build wrote for one election, or for the pages that all share. */
export interface Entry {
  /** The election's folder in the site; or a name for the index or the shared files. */
  id: string;
  /** Path to size, for each file that is ours to replace or remove. */
  files: Record<string, number>;
  /** A digest of everything that the files were made from. Absent while they are being replaced. */
  key?: string;
  /** Path, relative to the Markdown, to digest, for each image that it asks for; `''` where that was missing. */
  linked?: Record<string, string>;
  /** The relative links in the commentary. */
  links?: string[];
  /** The shared script and styles that the pages load. */
  assets?: string[];
  /** The party names of the configuration that this election has. */
  names?: string[];
  summary?: Summary;
  count?: CountState;
  warnings?: string[];
}

/** A path below the site's root. A manifest is only a file, so nothing in it is trusted to be one. */
export const isSitePath = (path: string): boolean =>
  !/[\\\0]/.test(path) && path.split('/').every((part) => part !== '' && !part.startsWith('.'));

export const manifestLine = (entry: Entry): string => JSON.stringify(entry) + '\n';

/** One entry a line, later ones replacing earlier ones, so that a build can append as it goes and be cut off anywhere. */
export function parseManifest(text: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const line of text.split('\n')) {
    try {
      const entry = JSON.parse(line);
      if (typeof entry.id === 'string' && isRecord(entry.files) && Object.keys(entry.files).every(isSitePath)) {
        if (Object.keys(entry.files).length) entries.set(entry.id, entry);
        else entries.delete(entry.id);
      }
    } catch {
      // The line that a killed build was writing.
    }
  }
  return entries;
}
