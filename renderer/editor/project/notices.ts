// Notices tell of a state that puts work at risk. Unlike a toast, one stays for as long as its cause does.
import { create } from 'zustand';

export type NoticeTopic = 'host' | 'save' | 'recovery' | 'unreadable' | 'conflict';

export interface Notice {
  readonly title: string;
  readonly message: string;
  readonly tone: 'warning' | 'error';
  readonly action: { readonly label: string; run(): unknown };
}

export const useNotices = create<{ readonly [Topic in NoticeTopic]?: Notice }>(() => ({}));

/** Without a notice, takes the topic's away. */
export function setNotice(topic: NoticeTopic, notice?: Notice): void {
  if (notice !== useNotices.getState()[topic]) useNotices.setState({ [topic]: notice });
}

export function clearNotices(): void {
  useNotices.setState({}, true);
}
