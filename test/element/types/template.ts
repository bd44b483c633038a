// What vue-tsc makes of the tag in a template.
import 'biprop-table';
import type { GlobalComponents } from 'vue';
import election from './election.json';

declare const templateRef: InstanceType<GlobalComponents['biprop-table']>;
type Props = typeof templateRef.$props;

export const houseSize: number | undefined = templateRef.result?.houseSize;
export const props: Props = {
  election,
  id: 'seats',
  lang: 'de',
  onBipropSelect: ({ detail }) => detail?.seats.toFixed(),
};
// @ts-expect-error No such event.
export const misspelt: Props = { onBipropSelected: () => {} };
