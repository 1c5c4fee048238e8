import { memo, type ReactElement } from 'react';

const COLUMNS = 1200;

/** Along the highest samples of each column, and back along the lowest. */
function outlineOf(samples: Float32Array): string {
  const [top, bottom]: [string[], string[]] = [[], []];
  for (let column = 0; column <= COLUMNS; column++) {
    const from = Math.floor((column / COLUMNS) * (samples.length - 1));
    const to = Math.min(from + Math.ceil(samples.length / COLUMNS), samples.length);
    let [low, high] = [Infinity, -Infinity];
    for (let at = from; at < to; at++) {
      low = Math.min(low, samples[at]!);
      high = Math.max(high, samples[at]!);
    }
    top.push(`${column},${(-high).toFixed(3)}`);
    bottom.push(`${column},${(-low).toFixed(3)}`);
  }
  return [...top, ...bottom.toReversed()].join(' ');
}

export const Waveform = memo(function Waveform({ buffer }: { readonly buffer: AudioBuffer }): ReactElement[] {
  return Array.from({ length: buffer.numberOfChannels }, (_, channel) => (
    <svg
      key={channel}
      role="img"
      aria-label={`Channel ${channel + 1}`}
      viewBox={`0 -1.05 ${COLUMNS} 2.1`}
      preserveAspectRatio="none"
    >
      <polygon points={outlineOf(buffer.getChannelData(channel))} />
    </svg>
  ));
});
