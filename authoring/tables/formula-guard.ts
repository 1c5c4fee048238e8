// A spreadsheet runs a cell that starts with = + - or @, and shows it as text after an apostrophe.
// Text that already looks guarded is guarded again, so that taking one apostrophe off always gives it back.
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

export function guardText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
