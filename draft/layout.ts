const LINE_LENGTH = 110;

/** Breaks a long MOC at its blanks, which mean the same as line ends. */
function wrapMoc(line: string, indent: string): string[] {
  const moc = /^<spatial>(.*)<\/spatial>$/.exec(line)?.[1];
  if (moc === undefined || moc.length < LINE_LENGTH) return [line];
  const lines = moc.match(new RegExp(`\\S.{0,${LINE_LENGTH - 10}}(?= |$)`, 'g')) ?? [];
  return ['<spatial>', ...lines.map((part) => indent + part), '</spatial>'];
}

/** Indents markup that has each tag at the start of a line. Text that runs over several lines is left as it is. */
export function indented(markup: string, margin = '', step = '  '): string {
  let depth = 0;
  return markup
    .split(/(?<=>)\n(?=<)/)
    .flatMap((line) => {
      if (line.startsWith('</')) depth -= 1;
      const indent = margin + step.repeat(depth);
      if (/^<[^/!?][^<]*(?<!\/)>$/.test(line)) depth += 1;
      const parts = line.startsWith('<!--') ? line.split('\n') : wrapMoc(line, step);
      return parts.map((part) => indent + part);
    })
    .join('\n');
}
