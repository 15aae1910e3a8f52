import type { ValueOf } from '../../util/types.js';

export const INVALID = 0;
export const INTERMEDIATE = 1;
export const ACCEPTABLE = 2;

export const State = { Invalid: INVALID, Intermediate: INTERMEDIATE, Acceptable: ACCEPTABLE } as const;
export type State = ValueOf<typeof State>;

export type Verdict = [state: State, input: string, position: number];
export type Validation = State | Verdict;

export interface Validator {
  validate(input: string, position: number): Validation;
  fixup(input: string): string;
}

export function judge(validator: Validator | null, input: string, position: number): Verdict {
  const result = validator?.validate(input, position) ?? ACCEPTABLE;
  return typeof result === 'number' ? [result, input, position] : result;
}
