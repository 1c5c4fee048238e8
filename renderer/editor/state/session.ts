// Which project this window has open, and on what kind of host.
import { create } from 'zustand';
import type { HostInfo, OpenedProject } from '#authoring/host-protocol.ts';
import { currentProject } from './document.ts';

export interface SessionState {
  /** The host has not answered yet, so it is too soon to show the start screen. */
  readonly starting: boolean;
  readonly hostInfo: HostInfo | undefined;
  readonly opened: Pick<OpenedProject, 'id' | 'path' | 'unreadable'> | undefined;
  /** Counts the projects opened, so that panels start afresh with each. */
  readonly openings: number;
  readonly saving: boolean;
}

export const useSession = create<SessionState>(() => ({
  starting: true,
  hostInfo: undefined,
  opened: undefined,
  openings: 0,
  saving: false,
}));

/** A file that could not be read still holds its name, so that no save overwrites it. */
export function takenAssetNames(): string[] {
  return [...Object.keys(currentProject().assets), ...(useSession.getState().opened?.unreadable ?? [])];
}
