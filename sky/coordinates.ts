/**
 * Reads two or three fields, as in "-00:30:15.2", "12 30.5", "12h30m15s" or "+41°16′09″".
 * The result is in the unit of the first field, be that hours or degrees.
 */
export function parseSexagesimal(text: string): number | undefined {
  const trimmed = text.trim();
  const sign = /^[-−–]/.test(trimmed) ? -1 : 1;
  const fields = trimmed.replace(/^[-−–+]\s*/, '').split(/[\s:hdms°º'"′″’”]+/i);
  if (fields.at(-1) === '') fields.pop();
  if (fields.length < 2 || fields.length > 3) return undefined;

  const isWellFormed = fields.every((field, place) =>
    (place === fields.length - 1 ? /^\d+(\.\d*)?$/ : /^\d+$/).test(field),
  );
  const [whole = 0, minutes = 0, seconds = 0] = fields.map(Number);
  // Catalogues that round 59.996 write 60.00 seconds.
  if (!isWellFormed || minutes >= 60 || seconds > 60) return undefined;
  return sign * (whole + minutes / 60 + seconds / 3600);
}
