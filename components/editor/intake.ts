// The ways in which data comes into the page.
import { LIMITS } from '../election/format/limits.ts';
import { isArchive } from '../readers/file-format.ts';
import { checkSize, quoted, ReadError } from '../readers/read-error.ts';
import { beginsLikeDraft, hasData, parseDraft } from './draft.ts';
import { linesOf } from './outcome.ts';
import { pack } from './packed-file.ts';
import type { Workspace } from './workspace.ts';

/** Shorter texts are still being typed. */
const LEAST_TABLE = 20;

export const UNREADABLE = {
  later: 'was saved by a later release of this editor, and opens only there',
  damaged: 'is damaged and cannot be opened',
};

/** A file that can be no election is turned away before it takes the place of the open draft. */
async function withBytes(workspace: Workspace, file: File, use: (bytes: Uint8Array) => void): Promise<void> {
  try {
    checkSize('bytes', file.size, LIMITS.fileBytes);
    const bytes = new Uint8Array(await file.arrayBuffer());
    isArchive(bytes);
    use(bytes);
  } catch (error) {
    const cause = error instanceof DOMException ? 'The browser cannot read it. Is it a folder?' : linesOf(error)[0];
    workspace.show({ refusal: `${quoted(file.name)} was not opened. ${cause}` });
  }
}

export async function openFiles(workspace: Workspace, files: File[]): Promise<void> {
  if (files.length > 1) {
    return workspace.show({
      refusal: 'Open one file at a time, the votes first. If they come without seats, you will be asked for those.',
    });
  }
  await withBytes(workspace, files[0], (bytes) => {
    const decoder = new TextDecoder();
    if (!beginsLikeDraft(decoder.decode(bytes.subarray(0, 100)))) return workspace.start(pack(files[0].name, bytes));
    const draft = parseDraft(decoder.decode(bytes));
    if (typeof draft === 'string') throw new ReadError(`This draft ${UNREADABLE[draft]}.`);
    workspace.add(draft);
  });
}

export const openSeatsFile = (workspace: Workspace, file: File): Promise<void> =>
  withBytes(workspace, file, (bytes) =>
    workspace.change({ seats: { ...workspace.draft.seats, from: 'file', file: pack(file.name, bytes) } }),
  );

/** Whether less than half of the old text is left around the change. */
function mostlyReplaces(old: string, text: string): boolean {
  const shorter = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === text.at(-1 - end)) end++;
  return 2 * (start + end) < old.length;
}

/** A correction changes the open draft; text that takes the place of its data starts another. */
export function enterText(workspace: Workspace, text: string, allWasSelected: boolean): void {
  const { draft } = workspace;
  const { source } = draft;
  const isNew =
    'packed' in source ||
    (hasData(draft) && source.text.length >= LEAST_TABLE && (allWasSelected || mostlyReplaces(source.text, text)));
  if (isNew) workspace.start({ text });
  else workspace.change({ source: { ...source, text } });
}
