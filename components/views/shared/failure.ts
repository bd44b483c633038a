import { html, type TemplateResult } from 'lit';
import { BipropError, describeProblem } from '../../election/problem.ts';
import type { Locale } from '../../messages/locale.ts';

const MOST_LINES = 20;

export const asBipropError = (error: unknown): BipropError =>
  error instanceof BipropError ? error : Object.assign(new BipropError('invalid', String(error)), { cause: error });

export function failureLines(error: BipropError, { t, messages, lang }: Locale): string[] {
  const { problems } = error;
  if (!problems) return [error.message];
  const lines = problems.slice(0, MOST_LINES).map((problem) => describeProblem(problem, messages, lang));
  return problems.length > MOST_LINES ? [...lines, t('shown', { shown: MOST_LINES, all: problems.length })] : lines;
}

export const failure = (error: BipropError, locale: Locale, title = locale.t('cannotShow')): TemplateResult =>
  html`<div part="error" class="notice" role="alert" lang=${locale.lang}>
    <b>${title}</b> ${failureLines(error, locale).map((line) => html`<p>${line}</p> `)}
  </div>`;
