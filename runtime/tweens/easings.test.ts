import { expect, test } from 'vitest';
import { easeTween, tweenEasing } from './easings.ts';

const { PI, sin, cos, sqrt, asin } = Math;
const powers = Object.entries({ Quad: 2, Cubic: 3, Quart: 4, Quint: 5 }).flatMap(([name, n]) => [
  [`In${name}`, (x) => x ** n],
  [`Out${name}`, (x) => 1 - (1 - x) ** n],
  [`InOut${name}`, (x) => (x < 0.5 ? 2 ** (n - 1) * x ** n : 1 - (2 - 2 * x) ** n / 2)],
]);
const outElastic = (x, a = 1, p = 0.2) =>
  a * 2 ** (-10 * x) * sin(((x - (p / (2 * PI)) * asin(1 / a)) * 2 * PI) / p) + 1;
const inElastic = (x) => -(2 ** (10 * x - 10)) * sin((x - 1.05) * 10 * PI);
function outBounce(x) {
  const [centre, floor] =
    x < 1 / 2.75 ? [0, 0] : x < 2 / 2.75 ? [1.5, 0.75] : x < 2.5 / 2.75 ? [2.25, 0.9375] : [2.625, 0.984375];
  return 7.5625 * (x - centre / 2.75) ** 2 + floor;
}
const inOutBack = (x, c = 1.70158 * 1.525) =>
  x < 0.5 ? ((2 * x) ** 2 * ((c + 1) * 2 * x - c)) / 2 : ((2 * x - 2) ** 2 * ((c + 1) * (2 * x - 2) + c) + 2) / 2;

const FORMULAS = {
  Linear: (x) => x,
  Smoothstep: (x) => 3 * x ** 2 - 2 * x ** 3,
  Stepped: (x) => Math.floor(10 * x) / 10,
  InSine: (x) => 1 - cos((x * PI) / 2),
  OutSine: (x) => sin((x * PI) / 2),
  InOutSine: (x) => (1 - cos(PI * x)) / 2,
  ...Object.fromEntries(powers),
  InExpo: (x) => 2 ** (10 * x - 10),
  OutExpo: (x) => 1 - 2 ** (-10 * x),
  InOutExpo: (x) => (x < 0.5 ? 2 ** (20 * x - 10) / 2 : (2 - 2 ** (10 - 20 * x)) / 2),
  InCirc: (x) => 1 - sqrt(1 - x ** 2),
  OutCirc: (x) => sqrt(1 - (x - 1) ** 2),
  InOutCirc: (x) => (x < 0.5 ? 1 - sqrt(1 - 4 * x ** 2) : 1 + sqrt(1 - (2 - 2 * x) ** 2)) / 2,
  InElastic: inElastic,
  OutElastic: outElastic,
  InOutElastic: (x) => (x < 0.5 ? inElastic(2 * x) : 1 + outElastic(2 * x - 1)) / 2,
  InBounce: (x) => 1 - outBounce(1 - x),
  OutBounce: outBounce,
  InOutBounce: (x) => (x < 0.5 ? 1 - outBounce(1 - 2 * x) : 1 + outBounce(2 * x - 1)) / 2,
  InBack: (x) => 2.70158 * x ** 3 - 1.70158 * x ** 2,
  OutBack: (x) => 1 + 2.70158 * (x - 1) ** 3 + 1.70158 * (x - 1) ** 2,
  InOutBack: inOutBack,
};

function expectCurve(easing, parameters, formula) {
  for (let i = 1; i < 128; i++) expect(easeTween(easing, i / 128, ...parameters)).toBeCloseTo(formula(i / 128), 9);
  expect([-1, 0, 1, 2].map((alpha) => easeTween(easing, alpha, ...parameters))).toEqual([0, 0, 1, 1]);
}

test('there are 33 easings, each with a formula here', () => {
  expect(tweenEasing.entries).toEqual(Object.keys(FORMULAS));
  expect(tweenEasing.entries).toHaveLength(33);
});

test.each(Object.entries(FORMULAS))('%s follows its formula', (easing, formula) => expectCurve(easing, [], formula));

test.each([
  ['Stepped', [4], (x) => Math.floor(4 * x) / 4],
  ['Smoothstep', [0.25, 0.75], (x) => FORMULAS.Smoothstep(Math.min(Math.max(2 * x - 0.5, 0), 1))],
  ['OutElastic', [2, 0.5], (x) => outElastic(x, 2, 0.5)],
  ['InBack', [3], (x) => 4 * x ** 3 - 3 * x ** 2],
  ['InOutBack', [2], (x) => inOutBack(x, 3.05)],
  ['OutBounce', [1, 1], (x) => (x < 1 / 3 ? (3 * x) ** 2 : (3 * x - 2) ** 2)],
])('%s takes the parameters %j', expectCurve);

test('no parameter makes an easing give something that is not a number', () => {
  const odd = [-5, 0, 1e-9, 0.5, 1, 1e9];
  const values = tweenEasing.entries.flatMap((easing) =>
    odd.flatMap((a) => odd.map((b) => easeTween(easing, 0.5, a, b))),
  );
  expect(values.every(Number.isFinite)).toBe(true);
});
