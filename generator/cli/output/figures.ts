import type { List } from '../../../components/election/result.ts';
import { localeFor } from '../../../components/messages/locale.ts';

/** The command speaks English. */
export const english = localeFor('en');

/** Groups the thousands and keeps every digit, as a divisor needs. */
export const grouped = (figure: number | string | null): string =>
  String(figure ?? '').replace(/(?<![.\d])\d{4,}/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));

export const rounded = (figure: number, decimals: number): string => grouped(figure.toFixed(decimals));

export const signed = (change: number): string => (change > 0 ? `+${change}` : change ? String(change) : '');

export const listName = ({ party, district }: List): string => `${party} in ${district}`;
