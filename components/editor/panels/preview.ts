// The election as readers will see it, or the figures as they were read.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { when } from '../../views/shared/pieces.ts';
import { hasData } from '../draft.ts';
import { viewsOf } from '../exports.ts';
import type { Workspace } from '../workspace.ts';
import { message, paragraphs, switchField } from './controls.ts';
import { figures } from './figures.ts';
import { welcome } from './welcome.ts';

function element({ draft: { embed }, outcome: { election } }: Workspace): TemplateResult {
  // As JSON, which is what the snippet holds; the same text is not solved again.
  return html`<biprop-table
    election=${guard([election], () => JSON.stringify(election))}
    views=${viewsOf(embed).join(' ')}
    lang=${embed.lang ?? nothing}
    theme=${embed.theme ?? nothing}
    ?editable=${embed.editable}
    heading-level="3"
  ></biprop-table>`;
}

function content(workspace: Workspace): unknown {
  const { tally, result, obstacles, rulesInDoubt } = workspace.outcome;
  if (tally && workspace.screen.stage === 'figures') return guard([tally], () => figures(tally));
  if (rulesInDoubt) {
    const link = html`<p><a href="#rules">Say whether they still apply</a> to see the result.</p>`;
    return html`<div role="alert">${message('warning', 'Your rules were chosen before the data changed', link)}</div>`;
  }
  if (obstacles)
    return html`<div role="alert">
      ${message('error', 'There is no result under these rules', paragraphs(obstacles))}
    </div>`;
  if (result) return element(workspace);
  return welcome(hasData(workspace.draft));
}

export function preview(workspace: Workspace): TemplateResult {
  const { tally } = workspace.outcome;
  const { stage } = workspace.screen;
  return html`<section id="preview" aria-labelledby="preview-title">
    <div class="stage">
      <div class="stage-head">
        <h2 id="preview-title" tabindex="-1">Preview</h2>
        ${when(tally, () =>
          switchField({ id: 'stage', label: 'What to show', value: stage, set: (stage) => workspace.show({ stage }) }, [
            ['wide', 'Article'],
            ['phone', 'Phone'],
            ['figures', 'Figures as read'],
          ]),
        )}
      </div>
      <div class="stage-body" tabindex="0" role="group" aria-label="Preview of the embed">
        <div class="sheet ${tally ? stage : ''}">${content(workspace)}</div>
      </div>
    </div>
  </section>`;
}
