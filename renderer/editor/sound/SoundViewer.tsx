import { Play, RefreshCw, Square, VolumeX } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { soundImporter } from '#authoring/import/import-sound.ts';
import { setSoundLooping, setSoundVolume } from '#authoring/sound/sound-edits.ts';
import { MAX_VOLUME, type SoundAsset } from '#runtime/project/data-schema.ts';
import { mediaKindOf } from '#runtime/project/media.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { reimport } from '../project/file-transfer.ts';
import { apply } from '../state/document.ts';
import './sound.css';
import { useDecoded, usePreview } from './use-preview.ts';
import { Waveform } from './Waveform.tsx';

interface Props {
  readonly asset: string;
  readonly sound: SoundAsset;
}

function summaryOf({ duration, channels, sampleRate, mediaType }: SoundAsset): string {
  const layout = ['mono', 'stereo'][channels - 1] ?? `${channels} channels`;
  const format = mediaKindOf('sound')!.extensions[mediaType]!.toUpperCase();
  return `${duration.toFixed(2)} s, ${layout}, ${sampleRate / 1000} kHz, ${format}`;
}

export default function SoundViewer({ asset, sound }: Props): ReactElement {
  const { data, duration, looping = false, volume = 1 } = sound;
  const decoded = useDecoded(data);
  const buffer = decoded === 'damaged' ? undefined : decoded;
  const { position, play, stop } = usePreview(buffer, looping, volume);
  const playing = position !== undefined;

  function playFromPointer({ currentTarget, clientX }: MouseEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    play(Math.max(0, (clientX - left) / width) * duration);
  }

  return (
    <>
      <div className="panel-bar sound-bar">
        <Button icon={playing ? Square : Play} disabled={!buffer} onClick={() => (playing ? stop() : play(0))}>
          {playing ? 'Stop Sound' : 'Play Sound'}
        </Button>
        <Button
          icon={RefreshCw}
          tooltip="Replaces the recording, and keeps the settings."
          onClick={() => reimport(asset, soundImporter.extensions)}
        >
          Reimport
        </Button>
        <Checkbox label="Looping" labelled checked={looping} onChange={(on) => apply(setSoundLooping(asset, on))} />
        <span>Volume</span>
        <div className="sound-volume">
          <NumberField
            label="Volume"
            value={volume}
            min={0}
            max={MAX_VOLUME}
            step={0.01}
            onChange={(value) => apply(setSoundVolume(asset, value))}
          />
        </div>
        <span className="spacer" />
        <span className="muted truncate">{summaryOf(sound)}</span>
      </div>
      {decoded === 'damaged' ? (
        <EmptyState icon={VolumeX} title="The sound is damaged">
          Its samples cannot be decoded. Click Reimport to choose another file.
        </EmptyState>
      ) : (
        <div className="sound-stage">
          <div className="waveform" onClick={playFromPointer}>
            {buffer && <Waveform buffer={buffer} />}
            {playing && <div className="waveform-playhead" style={{ left: `${(100 * position) / duration}%` }} />}
          </div>
        </div>
      )}
    </>
  );
}
