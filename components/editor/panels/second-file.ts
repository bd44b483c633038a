import { html, type TemplateResult } from 'lit';
import type { PackedFile } from '../draft.ts';
import { openSecondFile } from '../intake.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, disclosure, fileButton, fileCard } from './controls.ts';

interface Box {
  title: string;
  hint: string;
  extensions?: readonly string[];
  file?: PackedFile;
  /** What stands under the file's name. */
  content: () => unknown;
}

/** A fold for a file that goes with the votes. While it is open, the file can be dropped on it. */
export function secondFileBox(workspace: Workspace, kind: 'previous' | 'map', box: Box): TemplateResult {
  const { title, hint, extensions, file, content } = box;
  const take = (chosen: File): unknown => openSecondFile(workspace, kind, chosen);
  const remove = (): void => workspace.change({ [kind]: undefined });
  const inside = file
    ? html`${fileCard(file.fileName, button(say('remove'), remove, 'link'))} ${content()}`
    : html`<p class="hint">${hint}</p>
        ${actions(fileButton(`${kind}-file`, say('chooseFile'), take, extensions))}`;
  return html`<div data-takes=${kind}>${disclosure(`${kind}-box`, title, inside, !!file)}</div>`;
}
