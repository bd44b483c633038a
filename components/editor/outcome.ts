// Everything that follows from a draft.
import { apportion } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { localeFor } from '../messages/index.ts';
import { asBipropError, failureLines } from '../views/shared/failure.ts';
import { applyChoices } from './apply-choices.ts';
import { hasData, type Draft } from './draft.ts';
import { readDraft, type Attempt } from './read-draft.ts';
import { wrongFields } from './rule-fields.ts';

export interface Outcome extends Attempt {
  /** Of the data as read. */
  fingerprint?: string;
  /** With the user's choices. */
  election?: Election;
  tally?: Tally;
  result?: Result;
  /** Why data that was read has no result. */
  obstacles?: string[];
  /** Whether the rules were chosen for other data, and the user has yet to say if they still hold. */
  rulesInDoubt?: boolean;
}

/** Changes with any name or vote, and with the data's own rules (FNV-1a). Drafts store it. */
function fingerprintOf({ districts, rules }: Election): string {
  const text = JSON.stringify([{ ...rules, houseSize: 0 }, districts.map(({ name, votes }) => [name, votes])]);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

const attempts = new WeakMap<object, { draft: Draft; attempt: Attempt }>();

/** A new title or colour does not read a workbook again. */
async function readOnce(draft: Draft): Promise<Attempt> {
  const known = attempts.get(draft.source);
  if (known?.draft.settings === draft.settings && known.draft.seats === draft.seats) return known.attempt;
  const attempt = await readDraft(draft);
  attempts.set(draft.source, { draft, attempt });
  return attempt;
}

/** What a BAZI file's maxima come to depends on the method, so there a change of method is for the reader to apply. */
async function electionUnderMethod(draft: Draft, { reading }: Attempt): Promise<Election> {
  const { method } = draft.rules;
  if (reading!.format !== 'bazi' || !method) return reading!.election;
  const again = await readDraft(draft, method);
  if (again.error) throw again.error;
  return { ...reading!.election, parties: again.reading!.election.parties };
}

export async function outcomeOf(draft: Draft): Promise<Outcome> {
  if (!hasData(draft)) return {};
  const outcome: Outcome = { ...(await readOnce(draft)) };
  if (!outcome.reading) return outcome;
  outcome.fingerprint = fingerprintOf(outcome.reading.election);
  outcome.rulesInDoubt = Object.keys(draft.rules).length > 0 && draft.rulesFor !== outcome.fingerprint;
  try {
    outcome.election = applyChoices(await electionUnderMethod(draft, outcome), draft);
    outcome.tally = checkElection(outcome.election);
    const wrong = wrongFields(draft.rules);
    if (wrong.length) outcome.obstacles = wrong;
    else if (!outcome.rulesInDoubt) outcome.result = apportion(outcome.tally);
  } catch (error) {
    outcome.obstacles = linesOf(error);
  }
  return outcome;
}

/** A failure in words, without the command's flags. */
export function linesOf(error: unknown): string[] {
  const { reason } = error as { reason?: string };
  return reason ? [reason] : failureLines(asBipropError(error), localeFor());
}
