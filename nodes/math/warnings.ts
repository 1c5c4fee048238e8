// Math outside a function's domain warns and gives 0, so that no NaN spreads through a game.
import type { Call } from '#runtime/vm/call.ts';

export function zeroWithWarning(call: Call, cause: string): 0 {
  call.warn(`${cause}. The result is 0.`);
  return 0;
}

export function divideByZero(call: Call): 0 {
  return zeroWithWarning(call, 'Divide by zero');
}

export function divide(a: number, b: number, call: Call): number {
  return b === 0 ? divideByZero(call) : a / b;
}

export function modulo(a: number, b: number, call: Call): number {
  return b === 0 ? divideByZero(call) : (a % b) + 0;
}

export function squareRoot(a: number, call: Call): number {
  return a < 0 ? zeroWithWarning(call, `${a} is negative, so it has no square root`) : Math.sqrt(a);
}

export function power(base: number, exponent: number, call: Call): number {
  const undefinedHere = (base < 0 && !Number.isInteger(exponent)) || (base === 0 && exponent < 0);
  return undefinedHere ? zeroWithWarning(call, `${base} cannot be raised to the power ${exponent}`) : base ** exponent;
}

export function naturalLog(a: number, call: Call): number {
  return a <= 0 ? zeroWithWarning(call, `${a} is not positive, so it has no logarithm`) : Math.log(a);
}

export function logarithm(a: number, base: number, call: Call): number {
  if (base <= 0 || base === 1) return zeroWithWarning(call, `${base} cannot be the base of a logarithm`);
  // Dividing natural logarithms would put log(1000, 10) just under 3.
  if (a > 0 && base === 10) return Math.log10(a);
  return a > 0 && base === 2 ? Math.log2(a) : naturalLog(a, call) / Math.log(base) + 0;
}
