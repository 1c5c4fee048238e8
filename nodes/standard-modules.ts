// Every module of the standard library: math, random numbers, strings, text and dates.
import * as convertFromString from './convert/from-string.ts';
import * as convertMathValues from './convert/math-values.ts';
import * as convertToText from './convert/to-text.ts';
import * as dateAsText from './date/as-text.ts';
import * as dateDateTime from './date/date-time.ts';
import * as dateTimeStructs from './date/time-structs.ts';
import * as dateTimespan from './date/timespan.ts';
import * as expressionNodes from './expression/expression.ts';
import * as mathColor from './math/color.ts';
import * as mathFloat from './math/float.ts';
import * as mathGeometry from './math/geometry.ts';
import * as mathInteger from './math/integer.ts';
import * as mathInterpolation from './math/interpolation.ts';
import * as mathLiterals from './math/literals.ts';
import * as mathOrdering from './math/ordering.ts';
import * as mathQuat from './math/quat.ts';
import * as mathRotator from './math/rotator.ts';
import * as mathSprings from './math/springs.ts';
import * as mathTransform from './math/transform.ts';
import * as mathTrigonometry from './math/trigonometry.ts';
import * as mathVectorAxes from './math/vector-axes.ts';
import * as mathVectorDirection from './math/vector-direction.ts';
import * as mathVector from './math/vector.ts';
import * as mathVector2D from './math/vector2d.ts';
import * as mathVector4 from './math/vector4.ts';
import * as randomNodes from './random/random.ts';
import * as stringBuild from './string/build.ts';
import * as stringSearch from './string/search.ts';
import * as stringNodes from './string/string.ts';
import * as textFormat from './text/format.ts';
import * as textNumberFormat from './text/number-format.ts';
import * as textNodes from './text/text.ts';

export const standardModules: readonly object[] = [
  convertFromString,
  convertMathValues,
  convertToText,
  dateAsText,
  dateDateTime,
  dateTimeStructs,
  dateTimespan,
  expressionNodes,
  mathColor,
  mathFloat,
  mathGeometry,
  mathInteger,
  mathInterpolation,
  mathLiterals,
  mathOrdering,
  mathQuat,
  mathRotator,
  mathSprings,
  mathTransform,
  mathTrigonometry,
  mathVectorAxes,
  mathVectorDirection,
  mathVector,
  mathVector2D,
  mathVector4,
  randomNodes,
  stringBuild,
  stringSearch,
  stringNodes,
  textFormat,
  textNumberFormat,
  textNodes,
];
