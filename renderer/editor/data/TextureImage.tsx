import { useMemo, type ComponentProps, type ReactElement } from 'react';
import type { TextureAsset } from '#runtime/project/data-schema.ts';
import './data.css';

interface Props extends ComponentProps<'img'> {
  readonly texture: TextureAsset;
}

export function TextureImage({ texture: { mediaType, data }, className = '', ...rest }: Props): ReactElement {
  const source = useMemo(() => `data:${mediaType};base64,${data}`, [mediaType, data]);
  return <img alt="" draggable={false} {...rest} className={`texture-image ${className}`} src={source} />;
}
