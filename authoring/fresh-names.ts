import { lookup } from '#runtime/project/lookup.ts';

/** `base`, or else the first of `base_1`, `base_2`... that differs from every taken name by more than case. */
export function freshName(base: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  if (!used.has(base.toLowerCase())) return base;
  const stem = base.replace(/_\d+$/, '');
  let number = 1;
  while (used.has(`${stem}_${number}`.toLowerCase())) number++;
  return `${stem}_${number}`;
}

/** Random, so that two branches do not collide. It starts with a letter, because records reorder numeric keys. */
export function freshNodeId(nodes?: Readonly<Record<string, unknown>>): string {
  const pick = (from: string): string => from[Math.floor(Math.random() * from.length)]!;
  const letters = 'abcdefghijklmnopqrstuvwxyz';
  for (;;) {
    const id = pick(letters) + Array.from({ length: 4 }, () => pick(`${letters}0123456789`)).join('');
    if (lookup(nodes, id) === undefined) return id;
  }
}
