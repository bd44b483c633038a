// The ways in which data comes into the page.
import { LIMITS } from '../election/format/limits.ts';
import { isArchive } from '../readers/file-format.ts';
import { checkSize, ReadError } from '../readers/read-error.ts';
import { beginsLikeDraft, hasData, parseDraft, withoutLots, type Draft, type PackedFile } from './draft.ts';
import { showing } from './embed-options.ts';
import { linesOf } from './evaluate.ts';
import { isMap } from './map-file.ts';
import { fetchFeed, isPublicAddress } from './network.ts';
import { pack } from './packed-file.ts';
import { say } from './words.ts';
import type { Workspace } from './workspace.ts';

/** Shorter texts are still being typed. */
const LEAST_TABLE = 20;

/** What a file that goes with the votes changes in the draft. */
const SECOND_FILES = {
  seats: (file, { seats }) => ({ seats: { ...seats, from: 'file', file } }),
  previous: (file) => ({ previous: { file, settings: {} } }),
  map: (map, { embed }) => ({ map, embed: showing(embed, 'map') }),
} satisfies Record<string, (file: PackedFile, draft: Draft) => Partial<Draft>>;

export type SecondFile = keyof typeof SECOND_FILES;

/** A file that can be no election is turned away before it takes the place of the open draft. */
async function withBytes(workspace: Workspace, file: File, use: (bytes: Uint8Array) => void): Promise<void> {
  try {
    checkSize('bytes', file.size, LIMITS.fileBytes);
    const bytes = new Uint8Array(await file.arrayBuffer());
    isArchive(bytes);
    use(bytes);
  } catch (error) {
    const cause = error instanceof DOMException ? say('maybeFolder') : linesOf(error)[0];
    workspace.show({ refusal: say('notOpened', { name: file.name, cause }) });
  }
}

export async function openFiles(workspace: Workspace, files: File[]): Promise<void> {
  if (files.length > 1) {
    return workspace.show({
      refusal: say('oneFile'),
    });
  }
  await withBytes(workspace, files[0], (bytes) => {
    const decoder = new TextDecoder();
    const [{ name }] = files;
    if (isMap(name, decoder.decode(bytes.subarray(0, 1000)))) {
      if (!hasData(workspace.draft)) throw new ReadError(say('votesFirst'));
      return workspace.change(SECOND_FILES.map(pack(name, bytes), workspace.draft));
    }
    if (!beginsLikeDraft(decoder.decode(bytes.subarray(0, 100)))) return workspace.start(pack(name, bytes));
    const draft = parseDraft(decoder.decode(bytes));
    if (typeof draft === 'string') throw new ReadError(say(`${draft}Draft`));
    workspace.add(draft);
  });
}

export const openSecondFile = (workspace: Workspace, kind: SecondFile, file: File): Promise<void> =>
  withBytes(workspace, file, (bytes) => workspace.change(SECOND_FILES[kind](pack(file.name, bytes), workspace.draft)));

/** The address that the open draft follows brings it up to date; any other starts a draft. */
export async function openAddress(workspace: Workspace, address: string): Promise<void> {
  if (!isPublicAddress(address)) return workspace.show({ refusal: say('notAnAddress') });
  if (workspace.screen.loading) return;
  const { entry } = workspace;
  workspace.show({ loading: true, refusal: undefined });
  try {
    const bytes = await fetchFeed(address);
    // The user has gone on to another draft.
    if (workspace.entry !== entry) return;
    const { hostname, pathname } = new URL(address);
    const source = pack(/[^/]+\.\w+$/.exec(pathname)?.[0] ?? hostname, bytes);
    const live = { address, loaded: new Date().toISOString() };
    const { draft } = workspace;
    if (draft.live?.address !== address) return workspace.start(source, live);
    // Lots were drawn for the earlier votes.
    const isSame = JSON.stringify(source) === JSON.stringify(draft.source);
    workspace.change(isSame ? { live } : { live, source, rules: withoutLots(draft.rules) });
  } catch (error) {
    workspace.show({ refusal: linesOf(error)[0] });
  } finally {
    workspace.show({ loading: false });
  }
}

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
