import * as assetTypes from '#runtime/world/asset-types.ts';

export const dataModules: readonly object[] = [assetTypes];
