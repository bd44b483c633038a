export { countUntil } from '../../components/analysis/projection/count-until.ts';
