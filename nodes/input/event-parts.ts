// What all input events and value getters share.
import { NodeFault, type EntryPoint, type NodeOffer, type ShapeSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { bindingId, methodOf, type InputBinding } from '#runtime/input/binding.ts';
import { NATURAL_RECEIVERS } from '#runtime/input/receivers.ts';
import { inputSymbol, type InputList } from '#runtime/symbols/input-names.ts';
import { isA, type SymbolRef } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';

export const EVENT_SETTINGS = {
  consumeInput: setting.flag(true, 'Hides its keys from actors that come later in the order of input.'),
  executeWhenPaused: setting.flag(false, 'Fires while the game is paused too.'),
};

/** Enable Input may be called from anywhere, so this can only be a hint. Play warns when a key goes unheard. */
export function receptionHint({ self }: GraphScope): Pick<ShapeSpec, 'subtitle' | 'tooltip' | 'error'> {
  if (!isA(self, 'Actor'))
    return { error: 'Only actors and level Blueprints receive input. Move this node to one of them.' };
  if (NATURAL_RECEIVERS.some((name) => isA(self, name))) return {};
  if ((self.overrides.get('AutoReceiveInput') ?? 'Disabled') !== 'Disabled') return {};
  return {
    subtitle: 'Needs Enable Input',
    tooltip:
      'This actor does not receive input yet. Call Enable Input, or set Auto Receive Input to Player 0 in Class Defaults.',
  };
}

export function entriesFor(listensTo: InputBinding, pins: readonly string[], inputs: readonly string[]): EntryPoint[] {
  return pins.map((pin) => ({ method: methodOf(bindingId(listensTo), pin), pin, inputs, listensTo }));
}

export function offersFor(
  scope: GraphScope,
  names: readonly string[],
  offer: (name: string) => NodeOffer,
): NodeOffer[] {
  return isA(scope.self, 'Actor') ? names.map(offer) : [];
}

export function symbolIn({ symbols }: GraphScope, list: InputList, name: string): SymbolRef {
  if (symbols.input[list].includes(name)) return inputSymbol(list, name);
  throw new NodeFault(`The input settings have no "${name}". Add it in Project Settings, or choose another.`);
}
