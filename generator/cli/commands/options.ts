import { InvalidArgumentError, Option, type Command } from 'commander';
import { methodNamed } from '../../../components/election/format/method-names.ts';
import { LAW_IDS } from '../../../components/election/rules/laws.ts';
import { flagOf, READ_SETTINGS, SETTING_NAMES, type SettingName } from '../../../components/readers/settings.ts';
import { METHODS } from '../../../components/solver/methods.ts';

const methodAmong =
  (choices: readonly string[]) =>
  (name: string): string => {
    const method = methodNamed(name);
    if (method && (method !== 'hare' || choices.includes(method))) return method;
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
      .addOption(choice('--law <name>', 'a named law; the flags below override its parts', LAW_IDS))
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
      .option('--rules <file>', 'a JSON file of rules; the other flags override it')
      .optionsGroup('Options:')
  );
}

function readerOption(name: SettingName): Option {
  const { kind, description, placeholder, repeatable, choices, least = 0 } = READ_SETTINGS[name];
  const option = new Option(
    kind === 'switch' ? flagOf(name) : `${flagOf(name)} <${placeholder}>`,
    repeatable ? `${description} (repeatable)` : description,
  );
  if (choices) return option.choices(choices);
  if (repeatable) return option.argParser(collect);
  return kind === 'count' ? option.argParser(countFrom(least)) : option;
}

/** The flags that say how to read a file. Pass the parsed options to `loadElection`. */
export function addReaderOptions(command: Command): Command {
  command.optionsGroup('Reading, where the file leaves doubt:');
  for (const name of SETTING_NAMES) if (!READ_SETTINGS[name].isRule) command.addOption(readerOption(name));
  return command.optionsGroup('Options:');
}

/** Both sets of flags, the previous election and the map. */
export const addElectionOptions = (command: Command): Command =>
  addReaderOptions(
    addRuleOptions(
      command
        .option('--previous <file>', 'the previous election, for gains and losses')
        .option('--map <file>', 'GeoJSON or TopoJSON of the districts, for the map view'),
    ),
  );
