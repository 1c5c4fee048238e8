// Channels and presets are entries of built-in enums, so they are found and renamed as any entries are.
import { collisionChannel, collisionProfile, objectChannel, traceChannel } from '#runtime/physics/profiles.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';

export function channelSymbol(name: string): SymbolRef {
  return { kind: 'entry', asset: collisionChannel.type, name };
}

export function presetSymbol(name: string): SymbolRef {
  return { kind: 'entry', asset: collisionProfile.type, name };
}

/** A channel is an entry of two enums, and one declaration. Any other symbol is given back as it is. */
export function declaredSymbol(symbol: SymbolRef): SymbolRef {
  const isChannel =
    symbol.kind === 'entry' && (symbol.asset === traceChannel.type || symbol.asset === objectChannel.type);
  return isChannel ? channelSymbol(symbol.name) : symbol;
}

export function isCollisionSymbol(symbol: SymbolRef): boolean {
  const { kind, asset } = declaredSymbol(symbol);
  return kind === 'entry' && (asset === collisionChannel.type || asset === collisionProfile.type);
}
