import { library } from '#nodes/library.ts';
import type { Signature } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { assetIn } from '../drafts.ts';
import { removeIfEmpty, type Edit } from '../edit.ts';
import { memberNames, requireFreeName, requireFreeNames } from '../members/member-names.ts';

const parametersOf = (signature?: Signature): NonNullable<Signature['inputs']> => [
  ...(signature?.inputs ?? []),
  ...(signature?.outputs ?? []),
];

/** Adds, removes, reorders or changes an interface's functions. Renaming goes through `renameSymbol`. */
export function setSignatures(asset: string, signatures: readonly Signature[]): Edit {
  return {
    label: `Edit Functions of ${asset}`,
    place: { asset },
    change(draft, before) {
      const old = assetIn(before, asset, 'interface').functions;
      requireFreeNames(signatures, old);
      const functions = signatures.map((signature) => {
        const previous = old?.find(({ name }) => name === signature.name);
        if (!previous) requireFreeName(signature.name, memberNames(before, buildSymbols(before, library), asset));
        requireFreeNames(parametersOf(signature), parametersOf(previous));
        const stored = { ...signature };
        for (const side of ['inputs', 'outputs'] as const) removeIfEmpty(stored, side);
        return stored;
      });
      const blueprintInterface = assetIn(draft, asset, 'interface');
      blueprintInterface.functions = functions;
      removeIfEmpty(blueprintInterface, 'functions');
    },
  };
}
