export const MAX_NAME_LENGTH = 100;

/** Says why a variable, function, parameter, component or actor cannot have this name, or nothing if it can. */
export function memberNameFault(name: string): string | undefined {
  if (name.trim() === '') return 'A name cannot be empty.';
  if (name !== name.trim()) return 'A name cannot start or end with a space.';
  if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  // The dot separates a struct pin from its fields, and a component from its properties.
  if (/[.\p{Cc}]/u.test(name)) return 'A name cannot hold a dot or a control character.';
  if (name === '__proto__') return 'This name is reserved.';
  return undefined;
}

/** An asset's name is also a file name on every system, and a part of type strings. */
export function assetNameFault(name: string): string | undefined {
  if (/[<>:"/\\|?*[\](),]/.test(name)) return 'An asset name cannot hold any of < > : " / \\ | ? * [ ] ( ) ,';
  if (/^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name)) return 'Windows reserves this name.';
  return memberNameFault(name);
}

/** Spaces a name out as Unreal's labels do: `InString` reads `In String`, and `Then0` reads `Then 0`. */
export function labelOf(name: string): string {
  return name
    .replaceAll('_', ' ')
    .replace(/(\p{Ll})(?=[\p{Lu}\d])|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$1$2 ')
    .trim();
}
