/** The unsigned numbers of two or three fields, whatever their size. */
export function sexagesimalFields(text: string): number[] | undefined {
  const fields = text
    .trim()
    .replace(/^[-−–+]\s*/, '')
    .split(/[\s:hdms°º'"′″’”]+/i);
  if (fields.at(-1) === '') fields.pop();
  const isWellFormed = fields.every((field, place) =>
    (place === fields.length - 1 ? /^\d+(\.\d*)?$/ : /^\d+$/).test(field),
  );
  return isWellFormed && fields.length >= 2 && fields.length <= 3 ? fields.map(Number) : undefined;
}

/**
 * Reads two or three fields, as in "-00:30:15.2", "12 30.5", "12h30m15s" or "+41°16′09″".
 * The result is in the unit of the first field, be that hours or degrees.
 */
export function parseSexagesimal(text: string): number | undefined {
  const [whole, minutes = 0, seconds = 0] = sexagesimalFields(text) ?? [];
  // Catalogues that round 59.996 write 60.00 seconds.
  if (whole === undefined || minutes >= 60 || seconds > 60) return undefined;
  return (/^\s*[-−–]/.test(text) ? -1 : 1) * (whole + minutes / 60 + seconds / 3600);
}
