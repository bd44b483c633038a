// Data that comes from an address, which the embed then follows.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Draft } from '../draft.ts';
import { openAddress } from '../intake.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, disclosure } from './controls.ts';

export function addressBox(workspace: Workspace): TemplateResult {
  const load = (event: SubmitEvent): void => {
    event.preventDefault();
    void openAddress(workspace, String(new FormData(event.target as HTMLFormElement).get('address')).trim());
  };
  return disclosure(
    'live',
    say('live'),
    html`<form class="field" @submit=${load}>
      <label for="address">${say('liveAddress')}</label>
      <div class="with-button">
        <input
          id="address"
          name="address"
          inputmode="url"
          placeholder="https://"
          autocomplete="off"
          spellcheck="false"
          aria-describedby="address-hint"
        />
        <button>${say(workspace.screen.loading ? 'reading' : 'load')}</button>
      </div>
      <p id="address-hint" class="hint">${say('liveHint')}</p>
    </form>`,
  );
}

export function liveCard(workspace: Workspace, { address, loaded }: NonNullable<Draft['live']>): TemplateResult {
  const time = new Date(loaded).toLocaleString(locale.lang, { dateStyle: 'medium', timeStyle: 'short' });
  const stop = (): void => workspace.change({ live: undefined, rulesFor: workspace.evaluation.fingerprint });
  return html`<div id="feed" class="file feed">
    <b>${address}</b>
    <p>${say('loadedAt', { time })}</p>
    ${when(/^http:/i.test(address), () => html`<p class="wrong">${say('insecureAddress')}</p>`)}
    ${actions(
      button(say(workspace.screen.loading ? 'reading' : 'loadAgain'), () => openAddress(workspace, address), 'link'),
      button(say('stopFollowing'), stop, 'link'),
    )}
  </div>`;
}
