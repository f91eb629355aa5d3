/** Reads a trophy's subject. It is stored text, so a later release may have written it. */

export function entryOf<T>(table: Readonly<Record<string, T>>, subject: string): T | undefined {
  return Object.hasOwn(table, subject) ? table[subject] : undefined;
}

export function numberOf(subject: string): number | undefined {
  return /^[1-9]\d*$/.test(subject) ? Number(subject) : undefined;
}
