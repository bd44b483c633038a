// An election of a series finds the one before it.
import { loadElection } from '../load-election.ts';
import { readMarkdown } from '../site/markdown/read-markdown.ts';
import { dateOf, seriesOf, type Dated } from '../site/series.ts';
import type { Input } from './find-inputs.ts';

/** Reads the election itself only if nothing else dates it. Whatever fails here is told when that election is built. */
async function dated(input: Input): Promise<Dated & { input: Input }> {
  const { front } = await readMarkdown(input.commentary, 'commentary').catch(() => ({ front: undefined }));
  const known = { ...input, input, series: front?.series, date: front?.date, title: front?.title ?? '' };
  if (dateOf(known) || !known.series || input.address) return known;
  const reading = await loadElection(input.file, { ...front?.read, seatsFile: undefined }).catch(() => undefined);
  return { ...known, date: reading?.election.date, title: reading?.election.title ?? '' };
}

/** For each input that has one, the latest file of its series that is of an earlier date. */
export async function findPredecessors(inputs: readonly Input[]): Promise<Map<Input, Input>> {
  const all = [];
  for (const input of inputs) all.push(await dated(input));
  const predecessors = new Map<Input, Input>();
  for (const members of seriesOf(all)) {
    for (const member of members) {
      const before = members.findLast((other) => dateOf(other) < dateOf(member) && !other.input.address);
      if (before) predecessors.set(member.input, before.input);
    }
  }
  return predecessors;
}
