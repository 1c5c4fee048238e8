import { ImageOff, RefreshCw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { imageImporter } from '#authoring/import/import-image.ts';
import type { TextureAsset } from '#runtime/project/data-schema.ts';
import { Button } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { Select } from '../controls/Picker.tsx';
import { reimport } from '../project/file-transfer.ts';
import { TextureImage } from './TextureImage.tsx';

const FIT = 'Fit';
const ZOOMS = [FIT, '25%', '50%', '100%', '200%', '400%', '800%'].map((zoom) => ({ value: zoom, label: zoom }));
const BYTES_PER_BASE64_LETTER = 3 / 4;

interface Props {
  readonly asset: string;
  readonly texture: TextureAsset;
}

export default function TextureViewer({ asset, texture }: Props): ReactElement {
  const { width, height, mediaType, data } = texture;
  const [zoom, setZoom] = useState(FIT);
  const [undecodable, setUndecodable] = useState<string>();
  const kilobytes = Math.ceil((data.length * BYTES_PER_BASE64_LETTER) / 1024);
  return (
    <>
      <div className="panel-bar table-bar">
        <Button
          icon={RefreshCw}
          tooltip="Replaces the image."
          onClick={() => reimport(asset, imageImporter.extensions)}
        >
          Reimport
        </Button>
        <Select label="Zoom" value={zoom} choices={ZOOMS} onChange={setZoom} />
        <span className="spacer" />
        <span className="muted truncate">
          {width} × {height}, {mediaType === 'image/png' ? 'PNG' : 'JPEG'}, {kilobytes.toLocaleString('en-US')} KB
        </span>
      </div>
      {undecodable === data ? (
        <EmptyState icon={ImageOff} title="The image is damaged">
          Click Reimport to choose another file.
        </EmptyState>
      ) : (
        <div className="texture-stage" data-fit={zoom === FIT || undefined}>
          <TextureImage
            texture={texture}
            alt={asset}
            style={zoom === FIT ? undefined : { zoom }}
            onError={() => setUndecodable(data)}
          />
        </div>
      )}
    </>
  );
}
