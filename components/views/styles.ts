import { css, type CSSResult } from 'lit';
import { contentStyles } from './content.styles.ts';
import { VIEW_NAMES, type ViewName } from './names.ts';
import { viewNamed } from './registry.ts';
import { scenarioStyles } from './scenario/scenario.styles.ts';
import { baseStyles } from './shared/base.styles.ts';
import { controlStyles } from './shared/controls.styles.ts';
import { labelStyles } from './shared/labels.styles.ts';
import { listStyles } from './shared/lists.styles.ts';
import { mediaStyles } from './shared/media.styles.ts';
import { tokenStyles } from './shared/tokens.styles.ts';

/** What every view can rely on. */
export const commonStyles: CSSResult = css`
  ${tokenStyles}${baseStyles}${contentStyles}${labelStyles}${controlStyles}${listStyles}${mediaStyles}
`;

/** The sheets that these views need. Their order is fixed, so that the order of the views cannot change the cascade. */
export function sheetsFor(views: readonly ViewName[], editable?: boolean): CSSResult[] {
  const own = VIEW_NAMES.filter((name) => views.includes(name)).flatMap((name) => viewNamed(name)?.styles ?? []);
  return [...new Set([commonStyles, ...own, ...(editable ? [scenarioStyles] : [])])];
}
