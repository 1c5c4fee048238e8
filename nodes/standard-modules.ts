// Every module of the standard library: math, random numbers, strings, text and dates.
import * as convertToText from './convert/to-text.ts';
import * as mathBasics from './math/basics.ts';
import * as mathFloat from './math/float.ts';
import * as mathInteger from './math/integer.ts';
import * as mathOrdering from './math/ordering.ts';
import * as mathTrigonometry from './math/trigonometry.ts';
import * as textFormat from './text/format.ts';
import * as textNumberFormat from './text/number-format.ts';

export const standardModules: readonly object[] = [
  convertToText,
  mathBasics,
  mathFloat,
  mathInteger,
  mathOrdering,
  mathTrigonometry,
  textFormat,
  textNumberFormat,
];
