// What an assignment to a property allows for, since frameworks write state back, and in any order.

/** Assigning what the property holds does nothing, so that the cursor, the history and unfinished text stay. */
export function skipsSame<P extends object>(member: P): P {
  return { ...member, skipsSame: true };
}

/** A value that one of `limits` cuts short is assigned again if that is assigned next. */
export function limitedBy<P extends object>(member: P, ...limits: string[]): P {
  return { ...member, limitedBy: limits };
}
