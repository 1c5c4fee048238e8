// The picture of a curve: its grid, lines, keys and tangents.
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { keyAt, modeOf, sameKey, slopeOf, tangentSides, type KeyRef } from '#authoring/curves/key-edits.ts';
import { MenuAt } from '../controls/Menu.tsx';
import { pan, pixelIn, pressEmpty, pressKey, pressTangent, zoom, type Marquee, type Press } from './curve-gestures.ts';
import { curveMenu, onCurveKey } from './curve-menu.ts';
import type { Pixel } from './plot.ts';
import type { CurveEditing } from './use-curve-editing.ts';

interface Props {
  readonly editing: CurveEditing;
}

const HANDLE_LENGTH = 48;
const RULER_HEIGHT = 18;
const KEY_SHAPES = {
  round: 'M-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0',
  Linear: 'M0,-6L6,0L0,6L-6,0Z',
  Constant: 'M-4,-4H4V4H-4Z',
};

function Grid({ editing: { plot, props } }: Props): ReactElement {
  const { width, height } = plot;
  const { length, playhead, kind } = props;
  const values = kind === 'events' ? [] : plot.value.gridLines;
  const lineClass = (unit: number): string => (unit === 0 ? 'curve-zero' : 'curve-grid');
  return (
    <g aria-hidden pointerEvents="none">
      {length !== undefined && (
        <path
          className="curve-outside"
          d={`M0,0H${Math.max(plot.time.toPixel(0), 0)}V${height}H0Z M${width},0H${Math.min(plot.time.toPixel(length), width)}V${height}H${width}Z`}
        />
      )}
      {values.map((value) => (
        <g key={value} transform={`translate(0,${Math.round(plot.value.toPixel(value))})`}>
          <line className={lineClass(value)} x2={width} />
          <text x={4} y={-3}>
            {value}
          </text>
        </g>
      ))}
      <rect className="curve-ruler" width={width} height={RULER_HEIGHT} />
      {plot.time.gridLines.map((time) => (
        <g key={time} transform={`translate(${Math.round(plot.time.toPixel(time))})`}>
          <line className={lineClass(time)} y2={height} />
          <text x={4} y={13}>
            {time}
          </text>
        </g>
      ))}
      {playhead !== undefined && <path className="curve-playhead" d={`M${plot.time.toPixel(playhead)},0V${height}`} />}
    </g>
  );
}

function Tangents({ editing, owner }: Props & { readonly owner: KeyRef }): ReactElement[] {
  const { plot, curve } = editing;
  const origin = plot.pixelOf(keyAt(curve, owner)!);
  const sides = editing.props.kind === 'events' ? [] : tangentSides(curve, owner);
  return sides.map((side) => {
    const angle = Math.atan2(slopeOf(curve, owner, side) * plot.value.scale, plot.time.scale);
    const reach = side === 'leave' ? HANDLE_LENGTH : -HANDLE_LENGTH;
    const [x, y] = [origin.x + reach * Math.cos(angle), origin.y + reach * Math.sin(angle)];
    return (
      <g key={side} className="curve-tangent">
        <line x1={origin.x} y1={origin.y} x2={x} y2={y} />
        <circle
          role="img"
          aria-label={side === 'leave' ? 'Leave Tangent' : 'Arrive Tangent'}
          {...{ cx: x, cy: y, r: 3.5 }}
          onPointerDown={(press) => press.button === 0 && pressTangent(editing, press, owner, side)}
        />
      </g>
    );
  });
}

function Key({ editing, at }: Props & { readonly at: KeyRef }): ReactElement {
  const key = keyAt(editing.curve, at)!;
  const { name, color } = editing.props.channels[at.channel]!;
  const { x, y } = editing.pixelOf(key);
  const mode = editing.props.kind === 'events' ? 'Linear' : modeOf(key);
  const selected = editing.selected.some((other) => sameKey(other, at));
  const onPointerDown = (press: Press): void => {
    if (press.button === 0) pressKey(editing, press, at);
    else if (press.button === 2 && !selected) editing.select([at]);
  };
  return (
    <g
      className="curve-key"
      role="option"
      aria-label={`${name} key ${at.index + 1}`}
      aria-selected={selected}
      transform={`translate(${x},${y})`}
      onPointerDown={onPointerDown}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <title>{editing.props.kind === 'events' ? `${key.time} s` : `${name}: ${key.value} at ${key.time} s`}</title>
      <circle r={9} fill="transparent" />
      <path d={KEY_SHAPES[mode === 'Linear' || mode === 'Constant' ? mode : 'round']} fill={color} />
    </g>
  );
}

export function CurvePlot({ editing }: Props): ReactElement {
  const { plot, curve, props, visible, visibleKeys, selected } = editing;
  const svg = useRef<SVGSVGElement>(null);
  const [marquee, setMarquee] = useState<Marquee>();
  const [menu, setMenu] = useState<{ readonly at: Pixel; readonly screen: Pixel }>();

  // React listens to the wheel passively, and Ctrl with it would zoom the whole page.
  useEffect(() => {
    const element = svg.current!;
    const onWheel = (wheel: WheelEvent): void => {
      wheel.preventDefault();
      zoom(editing, pixelIn(element, wheel), wheel);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [editing]);

  const onPointerDown = (press: Press): void => {
    const screen = { x: press.clientX, y: press.clientY };
    if (press.button === 0) pressEmpty(editing, press, setMarquee);
    else pan(editing, press, press.button === 2 ? (at) => setMenu({ at, screen }) : undefined);
  };
  const closeMenu = (): void => {
    setMenu(undefined);
    svg.current?.focus();
  };
  return (
    <>
      <svg
        ref={svg}
        className="curve-plot"
        role="listbox"
        aria-label={props.label}
        aria-multiselectable
        tabIndex={0}
        onPointerDown={onPointerDown}
        onDoubleClick={(event) => editing.addAt(pixelIn(event.currentTarget, event))}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={(event) => onCurveKey(editing, event)}
      >
        <Grid editing={editing} />
        {visible.map((channel) => {
          const { color, empty = 0 } = props.channels[channel]!;
          const keys = curve[channel]!;
          const d = props.kind === 'events' ? `M0,${plot.height / 2}H${plot.width}` : plot.pathOf(keys, empty);
          const faint = keys.length === 0 || props.kind === 'events';
          return <path key={channel} className="curve-line" d={d} stroke={color} data-faint={faint || undefined} />;
        })}
        {selected.map((owner) => (
          <Tangents key={`${owner.channel} ${owner.index}`} {...{ editing, owner }} />
        ))}
        {visibleKeys.map((at) => (
          <Key key={`${at.channel} ${at.index}`} {...{ editing, at }} />
        ))}
        {/* A selected key may lie under one of another channel. */}
        {editing.selectedKeys.map(editing.pixelOf).map(({ x, y }, i) => (
          <circle key={i} className="curve-ring" cx={x} cy={y} r={8} />
        ))}
        {marquee && (
          <path
            className="curve-marquee"
            d={`M${marquee[0].x},${marquee[0].y}H${marquee[1].x}V${marquee[1].y}H${marquee[0].x}Z`}
          />
        )}
      </svg>
      {visibleKeys.length === 0 && <p className="curve-hint">Shift-click or double-click to add a key.</p>}
      {menu && <MenuAt at={menu.screen} entries={curveMenu(editing, menu.at)} onClose={closeMenu} />}
    </>
  );
}
