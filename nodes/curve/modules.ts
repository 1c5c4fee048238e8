export const curveModules: readonly object[] = [];
