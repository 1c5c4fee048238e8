// Pages get this module in place of zod. Zod tries `new Function` as each schema is declared, which the
// Content Security Policy reports, so it has to be told not to before any importer runs.
import { config } from 'zod/v4';

config({ jitless: true });

export * from 'zod/v4';
