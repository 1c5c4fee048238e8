// What a row and a section of My Blueprint are made from.
import type { ReactNode } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { memberNames, scopeNames } from '#authoring/members/member-names.ts';
import type { Place } from '#runtime/project/problem.ts';
import type { Asset, Graph } from '#runtime/project/schema.ts';
import type { ClassInfo, SymbolRef } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { currentSymbols } from '../state/compilation.ts';
import { currentProject } from '../state/document.ts';
import type { Selection } from '../state/selection.ts';

export interface Member {
  readonly name: string;
  readonly icon: ReactNode;
  readonly place: Place;
  /** Shown at the right, such as a variable's type. */
  readonly note?: string;
  readonly tooltip?: string;
  readonly category?: string;
  /** What dragging it into a graph carries. */
  readonly symbol?: SymbolRef;
  /** What a click on it selects. */
  readonly selection?: Selection;
  /** A graph's events and collapsed graphs. */
  readonly children?: readonly Member[];
  /** What its menu calls `open`. */
  readonly openLabel?: string;
  open?(): void;
  rename?(name: string): void;
  remove?(): void;
  /** Gives the copy's name. */
  duplicate?(): string | undefined;
  /** Gives the new graph's name. */
  addCollapsed?(): string | undefined;
}

export interface MemberSection {
  readonly title: string;
  /** As in "Add Function". */
  readonly noun: string;
  /** Shown while it is empty. */
  readonly hint: string;
  readonly members: readonly Member[];
  /** More buttons for its header. */
  readonly actions?: ReactNode;
  /** Gives the new member's name. Left out where the asset takes no more. */
  readonly add?: () => string | undefined;
}

export interface MemberSource {
  readonly symbols: Symbols;
  readonly info: ClassInfo;
  readonly asset: Asset;
  /** The graph in front, whose locals are listed. */
  readonly graph: string | undefined;
  /** Whether to list inherited variables. */
  readonly inherited: boolean;
}

/** A name for a new member of an asset or, with `graph`, for a new local. */
export function freeName(base: string, asset: string, graph?: Graph): string {
  return freshName(base, [
    ...memberNames(currentProject(), currentSymbols(), asset),
    ...(graph ? scopeNames(graph) : []),
  ]);
}
