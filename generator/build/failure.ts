import { BipropError, type ErrorCode } from '../../components/election/problem.ts';

/** Why one election has no new pages. Plain data, because an error loses its fields on the way from a worker. */
export interface Failure {
  /** `internal` is a fault of this package's. */
  code: ErrorCode | 'internal';
  message: string;
  file?: string;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof BipropError) return { code: error.code, message: error.message, file: error.file };
  const { syscall, message, stack } = error as NodeJS.ErrnoException;
  return syscall ? { code: 'invalid', message } : { code: 'internal', message: stack ?? String(error) };
}
