import * as audioTypes from '#runtime/audio/audio-component.ts';
import * as componentNodes from './component.ts';
import * as playNodes from './play.ts';

export const audioModules: readonly object[] = [audioTypes, componentNodes, playNodes];
