import { Option, type Command } from 'commander';

/** The flags that stand for the element's attributes of the same names. Pass the parsed options to `reportOn`. */
export const addReportOptions = (command: Command): Command =>
  command
    .option('--against <name>', 'for gains and losses: previous (default), actual, compare, a system, or none')
    .addOption(
      new Option('--projection <switch>', 'off gives the raw count of an incomplete election').choices(['off']),
    );
