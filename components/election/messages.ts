/** What can be wrong with an election, in English. The templates are filled by `fill`; locales translate them. */
export const problemMessages = {
  found: 'found {found}.',
  missing: 'missing.',

  object: 'Write an object in braces.',
  list: 'Write a list in square brackets.',
  text: 'Write a text in quotes.',
  name: 'Write a name in quotes.',
  boolean: 'Write true or false.',
  count: 'Write a whole number, 0 or more.',
  amount: 'Write a number, 0 or more, without quotes or grouping marks and with at most six decimals.',
  percent: 'Write a number from 0 to 100.',
  date: 'Write a date such as 2004-03-14 or 2004-03-14T22:30:00+01:00.',
  choice: 'Write one of: {choices}.',
  noDistricts: 'List at least one district.',
  version: 'This release reads version 1 of the format. Update biprop-table.',
  duplicate: '“{name}” is there twice. Rename one, or merge them.',
  unknownField: 'unknown field. Did you mean “{nearest}”?',
  unknownName: '“{name}” is not in this election. Did you mean “{nearest}”?',
  noSeats: 'Give the district its seats, or set rules.houseSize.',
  noPopulation: 'Give a population to every district without seats, or to none.',
  emptyLot: 'Name a party, a district or both.',
  minOverMax: 'The minimum is over the maximum of {max}. Change one of them.',
  houseSize: 'The districts have {seats|# seat|# seats}, not {houseSize}. Change rules.houseSize or their seats.',
  limit: 'over the limit of {limit}. Split or shorten the election.',
  badJson: 'The data is not valid JSON ({reason}). Check its commas, quotes and brackets.',
  badReply: '{src} could not be loaded ({reason}). Check the URL and CORS.',
  tooManyTies: 'The districts’ seats have too many ties. Give their seats, or set rules.lots.',

  noVotes:
    '{districts|# has|# have} {seats|# seat|# seats}, but no list that can take one. Check the votes and the threshold.',
  districtsUnfilled:
    '{districts|# has|# have} {seats|# seat|# seats}, but the parties standing there ({parties}) can fill only {available}. Change the seats, the bounds or the threshold.',
  partiesUnplaced:
    '{parties|# is|# are} due {seats|# seat|# seats}, but only {available} can be placed in {districts}. Change the seats or the bounds.',
  districtOverfull:
    '{districts|# has|# have} {seats|# seat|# seats}, but {parties} must get at least {needed} there. Change the seats or the bounds.',
  partyOverfull:
    '{parties|# is|# are} due {seats|# seat|# seats}, but must get at least {needed} in {districts}. Change the seats or the bounds.',
  totalTooSmall:
    '{names} must get at least {needed|# seat|# seats}, but there are only {seats}. Change the seats or the rules.',
  totalUnshared:
    '{seats|# seat is|# seats are} left that nobody can take. Change the seats, the votes or the threshold.',
  listWithoutVotes:
    '{party} has no votes in {district}, so it cannot get a seat there. Change the seats or the bounds.',
  afterLot: 'This follows from rules.lots. Another outcome of the lot may have a table.',
  seatsEveryList: 'This method gives a seat to every list with votes: try sainte-lague or dhondt.',

  tied: 'The result is tied between {names}: this is one of several valid tables. Draw lots and enter them in rules.lots.',
  grouped: '{written} is read as a decimal. If the point groups thousands, write {whole}.',
  fields: 'Write an object in braces, with some of: {choices}.',
  idleLot: 'This lot settles no tie. Remove it.',
  idleBonus: '{party} has fixed seats, so the bonus adds none.',
  unseated: '{party} came first in {district}, but the totals leave it no seat there.',
};

export type ProblemKey = keyof typeof problemMessages;
export type ProblemMessages = Record<ProblemKey, string>;
