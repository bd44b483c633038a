import { posix } from 'node:path';
import { BipropError } from '../../../components/election/problem.ts';
import { READABLE_EXTENSIONS } from '../../load-election.ts';
import { decoded } from '../../site/markdown/linked-files.ts';

export const isAddress = (path: string): boolean => /^https?:\/\//i.test(path);

/** The file that an address stands for. `#NAME` names it; otherwise the end of its path does. */
export function fileNameOf(address: string): string {
  if (!URL.canParse(address))
    throw new BipropError('invalid', 'This is no valid address. Check it.', { file: address });
  const { pathname, searchParams, hash } = new URL(address);
  const { name, ext } = posix.parse(decoded(pathname));
  const hints = [ext.toLowerCase(), ...['output', 'format'].map((key) => `.${searchParams.get(key)}`)];
  const extension = hints.find((hint) => READABLE_EXTENSIONS.includes(hint)) ?? '.txt';
  return (decoded(hash.slice(1)) || name || 'election').replace(/[/\\]/g, '-') + extension;
}
