// Everything that follows from a draft.
import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import type { Tally } from '../election/format/tally.ts';
import type { BipropError } from '../election/problem.ts';
import type { FeedSettings } from '../readers/add-on-contract.ts';
import { readFeed } from '../readers/read-feed.ts';
import { reportOn } from '../report/report-on.ts';
import type { Report } from '../report/report.ts';
import { asBipropError, failureLines } from '../views/shared/failure.ts';
import { applyChoices } from './apply-choices.ts';
import { hasData, type Draft } from './draft.ts';
import { elementOptions } from './embed-options.ts';
import { feedSettingsOf } from './feed-settings.ts';
import { hasOwnLaw } from './law-fields.ts';
import { joinMap, type MapFindings } from './map-file.ts';
import { contentOf } from './packed-file.ts';
import { joinPrevious, readPrevious, type Previous } from './previous-election.ts';
import { readDraft, readOnce, type Attempt } from './read-draft.ts';
import { changesLaw, wrongFields, type NumberField } from './rule-fields.ts';
import { locale } from './words.ts';

export interface Evaluation extends Attempt {
  /** Of the data as read. */
  fingerprint?: string;
  /** The names in the data, which are known even where the choices are at fault. */
  parties?: string[];
  /** With the user's choices. */
  election?: Election;
  tally?: Tally;
  previous?: Previous;
  map?: MapFindings;
  /** What a live embed lays over each reply. */
  feedSettings?: FeedSettings;
  report?: Report;
  /** Why data that was read has no result: fields that hold no number, or a refusal. */
  mistyped?: NumberField[];
  obstacle?: BipropError;
  /** Whether the user or the file has said which law applies. Until then the seats are a trial, and stay in the page. */
  lawChosen?: boolean;
  /** Whether the correction of the draft's law has moved a seat. */
  correctionMoves?: boolean;
  /** Whether the rules were chosen for other data, and the user has yet to say if they still hold. */
  rulesInDoubt?: boolean;
}

/** Changes with any name or vote, and with the data's own rules (FNV-1a). Drafts store it. */
function fingerprintOf({ districts, rules }: Election): string {
  const text = JSON.stringify([
    { ...rules, houseSize: 0 },
    districts.map(({ name, votes, areas, lists }) => [name, votes ?? areas ?? lists]),
  ]);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** What a BAZI file's maxima come to depends on the method, so there a change of method is for the reader to apply. */
async function electionUnderMethod(draft: Draft, { reading }: Attempt): Promise<Election> {
  const { method } = draft.rules;
  if (reading!.format !== 'bazi' || !method) return reading!.election;
  const again = await readDraft(draft, method);
  if (again.error) throw again.error;
  return { ...reading!.election, parties: again.reading!.election.parties };
}

async function correctionMoves(draft: Draft, { result }: Report): Promise<boolean> {
  const before = await evaluate({
    ...draft,
    rules: { ...draft.rules, nationalBasis: 'weighted' },
    lawCorrected: false,
  });
  return String(before.report?.result.seats) !== String(result.seats);
}

/** The election with all that the user has added. Notes in `evaluation` what it finds on the way. */
async function compose(draft: Draft, evaluation: Evaluation): Promise<Election> {
  const read = await electionUnderMethod(draft, evaluation);
  const own = applyChoices(read, draft);
  const { election: chosen, ...map } = draft.map ? joinMap(own, draft.map) : { election: own };
  evaluation.map = map;
  const previous = evaluation.previous?.election;
  const joined = previous && joinPrevious(chosen, previous);
  if (joined) evaluation.previous!.warnings = joined.warnings;
  if (!draft.live) return joined?.election ?? chosen;

  const { from, file } = draft.seats;
  const hasOwnSeats = from === 'file' ? !!file : from === 'typed' && !!evaluation.seatless;
  evaluation.feedSettings = feedSettingsOf(draft, { read, chosen, previous, hasOwnSeats });
  // Read as the embed will read it, so that the preview promises nothing else.
  return (await readFeed(contentOf(draft.source), JSON.parse(JSON.stringify(evaluation.feedSettings)))).election;
}

export async function evaluate(draft: Draft): Promise<Evaluation> {
  if (!hasData(draft)) return {};
  const evaluation: Evaluation = { ...(await readOnce(draft)) };
  const { reading } = evaluation;
  if (!reading) return evaluation;
  const fingerprint = fingerprintOf(reading.election);
  // The votes of a live count are meant to change.
  const rulesInDoubt = !draft.live && Object.keys(draft.rules).length > 0 && draft.rulesFor !== fingerprint;
  const lawChosen = hasOwnLaw(reading) || changesLaw(draft.rules);
  const previous = draft.previous && (await readPrevious(draft.previous));
  Object.assign(evaluation, { fingerprint, rulesInDoubt, lawChosen, previous });
  try {
    evaluation.parties = checkElection(reading.election).parties.map(({ name }) => name);
    evaluation.election = await compose(draft, evaluation);
    evaluation.tally = checkElection(evaluation.election);
    const mistyped = wrongFields(draft.rules);
    if (mistyped.length) return { ...evaluation, mistyped };
    if (rulesInDoubt) return evaluation;
    evaluation.report = reportOn(evaluation.tally, elementOptions(draft.embed, evaluation.tally));
    if (draft.lawCorrected) evaluation.correctionMoves = await correctionMoves(draft, evaluation.report);
  } catch (error) {
    evaluation.obstacle = asBipropError(error);
  }
  return evaluation;
}

/** A failure in words, without the command's flags. */
export function linesOf(error: unknown): string[] {
  const { reason } = error as { reason?: string };
  return reason ? [reason] : failureLines(asBipropError(error), locale);
}
