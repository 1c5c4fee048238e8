import { Braces, Grid3x3, LayoutList } from 'lucide-react';
import type { ReactElement } from 'react';
import { isContainer, type Type } from '#runtime/types/type.ts';
import { typeColor } from './type-style.ts';
import './values.css';

const CONTAINER_ICONS = { array: Grid3x3, set: Braces, map: LayoutList };

/** A pill in the type's colour, or the sign of its container. */
export function TypeIcon({ type }: { readonly type: Type }): ReactElement {
  const style = { color: typeColor(type) };
  if (!isContainer(type)) return <span className="type-pill" style={style} />;
  const Icon = CONTAINER_ICONS[type.kind];
  return <Icon style={style} />;
}
