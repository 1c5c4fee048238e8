import { Clock, Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { setCurveKeys } from '#authoring/curves/curve-edits.ts';
import {
  addTrack,
  freshTrackName,
  setTimelineOption,
  setTrackKeys,
  type TimelineRef,
} from '#authoring/curves/timeline-edits.ts';
import { curveOf, keyRange } from '#runtime/curves/curve.ts';
import type { CurveAsset, Track } from '#runtime/project/curve-schema.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { timelineNamed, timelineSettings, type TimelineSettings } from '#runtime/symbols/timelines.ts';
import { Button } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { Menu } from '../controls/Menu.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { useNaming } from '../controls/use-naming.ts';
import type { DocumentProps } from '../shell/panel.ts';
import { useSymbols } from '../state/compilation.ts';
import { apply, useDocument } from '../state/document.ts';
import { curveStyle, TRACK_STYLES } from './curve-style.ts';
import { CurveEditor } from './CurveEditor.tsx';
import { TrackList } from './TrackList.tsx';

const FLAGS = {
  useLastKeyframe: 'Use Last Keyframe',
  autoplay: 'Autoplay',
  loop: 'Loop',
  ignoreTimeDilation: 'Ignore Time Dilation',
} as const;

function Options({ of, timeline }: { readonly of: TimelineRef; readonly timeline: TimelineSettings }): ReactElement {
  return (
    <>
      <span className="curve-field">
        <span className="muted">Length</span>
        <NumberField
          label="Timeline Length"
          value={timeline.length}
          min={0}
          step={0.02}
          disabled={timeline.useLastKeyframe}
          onChange={(length) => apply(setTimelineOption(of, 'length', length))}
        />
      </span>
      {(Object.keys(FLAGS) as (keyof typeof FLAGS)[]).map((flag) => (
        <Button
          key={flag}
          tooltip={timelineSettings[flag].tooltip}
          aria-pressed={timeline[flag]}
          onClick={() => apply(setTimelineOption(of, flag, !timeline[flag]))}
        >
          {FLAGS[flag]}
        </Button>
      ))}
    </>
  );
}

export default function TimelineEditor({
  tab: { asset, timeline: name = '' },
}: DocumentProps): ReactElement | undefined {
  const timeline = timelineNamed(useSymbols().classes.get(asset), name)?.timeline;
  const assets = useDocument(({ project }) => project.assets);
  const [chosen, choose] = useState(0);
  const naming = useNaming();
  if (!timeline) return undefined;

  const { tracks } = timeline;
  const ref = { asset, name };
  const index = Math.min(chosen, tracks.length - 1);
  const track = tracks[index];
  const followed = ({ curve = '', type }: Track): CurveAsset | undefined => {
    const found = lookup(assets, curve);
    return found?.kind === 'curve' && found.type === (type === 'event' ? 'float' : type) ? found : undefined;
  };
  const lastKey = Math.max(0, ...tracks.map((one) => keyRange(curveOf(followed(one) ?? one), 'time')[1]));
  const adds = (Object.keys(TRACK_STYLES) as Track['type'][]).map((type) => ({
    label: `Add ${TRACK_STYLES[type].label} Track`,
    run() {
      const fresh = freshTrackName(tracks);
      if (!apply(addTrack(ref, { name: fresh, type }))) return;
      choose(tracks.length);
      naming.startForAdded(fresh);
    },
  }));

  return (
    <>
      <div className="panel-bar curve-bar">
        <Menu entries={adds}>
          <Button icon={Plus} className="add-button" aria-label="Add Track">
            Track
          </Button>
        </Menu>
        <Options of={ref} timeline={timeline} />
      </div>
      {track ? (
        <div className="timeline-body">
          <TrackList of={ref} {...{ tracks, index, choose, naming }} />
          <CurveEditor
            key={`${track.name} ${track.type} ${track.curve}`}
            label={`Keys of ${track.name}`}
            {...curveStyle(track.type)}
            curve={curveOf(followed(track) ?? track)}
            length={timeline.useLastKeyframe ? lastKey : timeline.length}
            onChange={(curve, label, mergeKey) =>
              apply(
                followed(track)
                  ? setCurveKeys(track.curve!, curve, label)
                  : setTrackKeys(ref, track.name, curve, label),
                mergeKey,
              )
            }
          />
        </div>
      ) : (
        <EmptyState icon={Clock} title={`${name} has no tracks`}>
          Add one with + Track. Each track becomes a pin of the node.
        </EmptyState>
      )}
    </>
  );
}
