import * as assetTypes from '#runtime/world/asset-types.ts';
import * as slots from './slots.ts';
import * as table from './table.ts';

export const dataModules: readonly object[] = [assetTypes, table, slots];
