import { html } from 'lit';
import { when } from 'lit/directives/when.js';
import { commandOf } from '../command.ts';
import { download } from '../exports.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button } from './controls.ts';

export const commandLine = ({ draft, evaluation }: Workspace): unknown =>
  when(
    commandOf(draft, evaluation),
    ({ line, needs }) =>
      html`<div class="hint flags">
        ${say('asFlags')} <code>${line}</code>
        ${actions(
          needs.map(({ fileName, text }) =>
            button(say('downloadNamed', { name: fileName }), () => download(fileName, text, 'text/plain'), 'link'),
          ),
        )}
      </div>`,
  );
