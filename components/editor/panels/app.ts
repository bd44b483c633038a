import { html, type TemplateResult } from 'lit';
import type { Workspace } from '../workspace.ts';
import { dataStep } from './data.ts';
import { designStep } from './design.ts';
import { draftButtons, draftsDialog, storageNotices } from './drafts.ts';
import { preview } from './preview.ts';
import { publishStep } from './publish.ts';
import { rulesStep } from './rules.ts';

const PLACES = ['Data', 'Rules', 'Design', 'Preview', 'Publish'];

export const app = (workspace: Workspace): TemplateResult =>
  html`<header class="masthead">
      <h1>biprop-table <span>editor</span></h1>
      <nav aria-label="Steps">${PLACES.map((place) => html`<a href="#${place.toLowerCase()}">${place}</a>`)}</nav>
      ${draftButtons(workspace)}
    </header>
    <main aria-busy=${workspace.busy}>
      <div class="notices" role="alert">${storageNotices(workspace)}</div>
      <div class="desk">
        ${dataStep(workspace)} ${rulesStep(workspace)} ${designStep(workspace)} ${preview(workspace)}
        ${publishStep(workspace)}
      </div>
    </main>
    ${draftsDialog(workspace)}`;
