// The election as readers will see it, or the data as it was read.
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { guard } from 'lit/directives/guard.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { when } from 'lit/directives/when.js';
import { hasData } from '../draft.ts';
import { linesOf } from '../evaluate.ts';
import { elementOptions } from '../embed-options.ts';
import { excerptOf } from '../read-draft.ts';
import { adviceFor, describeRules, ruleFields } from '../rule-fields.ts';
import { locale, say } from '../words.ts';
import type { Screen, Workspace } from '../workspace.ts';
import { message, paragraphs, switchField } from './controls.ts';
import { figures } from './figures.ts';
import { noLawNotice } from './law.ts';
import { sheet } from './sheet.ts';
import { welcome } from './welcome.ts';

type Stage = Screen['stage'];

function element({ draft: { embed }, evaluation: { election, tally, lawChosen } }: Workspace): TemplateResult {
  const { views, lang, theme, editable, wording, against, district, projection } = elementOptions(embed, tally!);
  // As JSON, which is what the snippet holds; the same text is not solved again.
  return html`<biprop-table
    class=${classMap({ trial: !lawChosen })}
    election=${guard([election], () => JSON.stringify(election))}
    views=${views!.join(' ')}
    lang=${lang ?? locale.lang}
    theme=${ifDefined(theme)}
    wording=${ifDefined(JSON.stringify(wording))}
    against=${ifDefined(against)}
    district=${ifDefined(district)}
    projection=${ifDefined(projection)}
    ?editable=${editable}
    heading-level="3"
  ></biprop-table>`;
}

function content(workspace: Workspace, stage: Stage): unknown {
  const { election, tally, report, mistyped, obstacle, rulesInDoubt, lawChosen } = workspace.evaluation;
  const obstacles = obstacle
    ? linesOf(obstacle)
    : mistyped?.map((field) => `${say(field)}: ${adviceFor(field, workspace.draft.rules[field])}`);
  if (stage === 'sheet') return sheet(workspace, excerptOf(workspace.evaluation)!);
  if (tally && stage === 'figures') return guard([tally, locale], () => figures(tally));
  if (rulesInDoubt) {
    const link = html`<p><a href="#rules">${say('sayIfApply')}</a></p>`;
    return html`<div role="alert">${message('warning', say('rulesInDoubt'), link)}</div>`;
  }
  if (obstacles) return html`<div role="alert">${message('error', say('noResult'), paragraphs(obstacles))}</div>`;
  if (!report) return welcome(hasData(workspace.draft));
  const trial = (): unknown => noLawNotice(say('noLawPreview', { rules: describeRules(ruleFields(election!)) }));
  return html`${when(!lawChosen, trial)}${element(workspace)}`;
}

/** Until the data can be read, the sheet is all that there is to show. */
function stagesOf({ evaluation }: Workspace): [Stage, string][] {
  const stages: [Stage, string, unknown][] = [
    ['wide', say('article'), evaluation.reading],
    ['phone', say('phone'), evaluation.reading],
    ['sheet', say('sheet'), excerptOf(evaluation)],
    ['figures', say('figuresAsRead'), evaluation.tally],
  ];
  return stages.flatMap(([stage, label, hasContent]) => (hasContent ? [[stage, label]] : []));
}

export function preview(workspace: Workspace): TemplateResult {
  const stages = stagesOf(workspace);
  const [stage] = stages.find(([stage]) => stage === workspace.screen.stage) ?? stages[0] ?? ['wide'];
  return html`<section id="preview" aria-labelledby="preview-title">
    <div class="stage">
      <div class="stage-head">
        <h2 id="preview-title" tabindex="-1">${say('preview')}</h2>
        ${when(stages.length > 1, () =>
          switchField(
            { id: 'stage', label: say('whatToShow'), value: stage, set: (stage) => workspace.show({ stage }) },
            stages,
          ),
        )}
      </div>
      <div class="stage-body" tabindex="0" role="group" aria-label=${say('previewOfEmbed')}>
        <div class="paper" data-stage=${stage}>${content(workspace, stage)}</div>
      </div>
    </div>
  </section>`;
}
