import { createReadStream } from 'node:fs';
import { LIMITS } from '../components/election/format/limits.ts';
import { BipropError } from '../components/election/problem.ts';
import { checkSize } from '../components/readers/read-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'The file may not be read. Check its permissions.',
};

export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

/** The bytes of a file, or of standard input for `-`. Stops reading as soon as the limit is passed. */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      checkSize('bytes', (size += chunk.length), LIMITS.fileBytes);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const failure = error instanceof BipropError ? error : new BipropError('invalid', CAUSES[code] ?? message);
    throw Object.assign(failure, { file: inputName(path) });
  }
  return Buffer.concat(chunks);
}
