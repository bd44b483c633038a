import { InvalidArgumentError, Option, type Command } from 'commander';
import { methodNamed } from '../../../components/election/format/method-names.ts';
import { SHAPES, TOTALS } from '../../../components/readers/reading.ts';
import { METHODS } from '../../../components/solver/methods.ts';

const methodAmong =
  (choices: readonly string[]) =>
  (name: string): string => {
    const method = methodNamed(name);
    if (method && choices.includes(method)) return method;
    const hint = method ? ' Hare can share only the party seats: use --super-method.' : '';
    throw new InvalidArgumentError(`Write one of: ${choices.join(', ')}.${hint}`);
  };

function percent(text: string): number {
  const share = /^\d+([.,]\d+)? ?%?$/.test(text) ? parseFloat(text.replace(',', '.')) : NaN;
  if (!(share <= 100)) throw new InvalidArgumentError('Write a number from 0 to 100.');
  return share;
}

const countFrom =
  (least: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Write a whole number, ${least} or more.`);
  };

const collect = (name: string, earlier: string[] = []): string[] => [...earlier, name];

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

const WHICH_THRESHOLD =
  'error: Say which threshold: --national-threshold for a share of all votes, or --district-threshold for a share in some district.';

/** The flags that override a file's rules. Pass the parsed options to `loadElection`. */
export function addRuleOptions(command: Command): Command {
  return (
    command
      .optionsGroup('Rules, overriding those in the file:')
      .option('--method <name>', METHODS.join(', '), methodAmong(METHODS))
      .option('--super-method <name>', 'for the party seats: any method, or hare', methodAmong([...METHODS, 'hare']))
      .addOption(choice('--weighting <kind>', 'of votes, for the party seats', ['none', 'voters', 'voters-rounded']))
      .option('--national-threshold <percent>', 'share of all votes that a party needs', percent)
      .option('--district-threshold <percent>', 'share that a party needs in some district', percent)
      // Commander suggests only flags that are spelt much alike.
      .addOption(new Option('--threshold [percent]').hideHelp())
      .on('option:threshold', () => command.error(WHICH_THRESHOLD))
      .option('--district-winner', 'guarantee each district’s strongest list a seat')
      .option('--no-district-winner', 'drop that guarantee')
      .option('--rules <file>', 'a JSON file of rules; the flags above override it')
      .optionsGroup('Options:')
  );
}

/** The flags that say how to read a file. Pass the parsed options to `loadElection`. */
export function addReaderOptions(command: Command): Command {
  return command
    .optionsGroup('Reading, where the file leaves doubt:')
    .option('--sheet <name>', 'the workbook’s sheet, by name or number')
    .addOption(choice('--shape <rows>', 'what each row is', SHAPES))
    .option('--header-row <n>', 'the row with the headers', countFrom(1))
    .option('--district-column <name>', 'the column of district names, by header or letter')
    .option('--party-column <name>', 'the column of party names')
    .option('--votes-column <name>', 'the column of votes')
    .option('--seats-column <name>', 'the column, or row, of district seats')
    .option('--actual-seats-column <name>', 'the column of seats that each list won')
    .option('--seats-file <file>', 'a second table, of districts and their seats')
    .option('--seats <n>', 'the seats of an election with one district', countFrom(0))
    .option('--ignore <name>', 'leave out a row or column (repeatable)', collect)
    .option('--keep <name>', 'take it for a party or district (repeatable)', collect)
    .addOption(choice('--totals <use>', 'what to do with totals', TOTALS))
    .addOption(choice('--decimal-mark <mark>', 'the mark before decimals', ['.', ',']))
    .option('--delimiter <character>', 'between fields: one character, or tab')
    .option('--encoding <name>', 'such as windows-1251')
    .optionsGroup('Options:');
}

/** Both sets of flags. */
export const addElectionOptions = (command: Command): Command => addReaderOptions(addRuleOptions(command));
