/** Tags are names, so capitals make no difference. An empty tag matches nothing. */
export function hasTag(tags: readonly string[], tag: string): boolean {
  const wanted = tag.toLowerCase();
  return wanted !== '' && tags.some((other) => other.toLowerCase() === wanted);
}
