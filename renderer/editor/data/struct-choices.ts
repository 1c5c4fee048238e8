import type { Choice } from '../controls/ChoiceList.tsx';
import { useDocument } from '../state/document.ts';

/** The project's own structs, which tables hold. */
export function useStructChoices(): Choice[] {
  const assets = useDocument(({ project }) => project.assets);
  return Object.keys(assets)
    .filter((name) => assets[name]!.kind === 'struct')
    .toSorted((a, b) => a.localeCompare(b))
    .map((name) => ({ value: name, label: name }));
}
