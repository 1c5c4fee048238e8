/** Short enough for a field, and without the noise of binary fractions. */
export function formatNumber(value: number, integer = false): string {
  const text = String(integer ? value : Number(value.toPrecision(12)));
  return integer || /[.e]/.test(text) ? text : `${text}.0`;
}

/** Reads what was typed into a number field. A decimal comma will do. */
export function parseNumber(text: string): number | undefined {
  const value = text.trim() === '' ? NaN : Number(text.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}
