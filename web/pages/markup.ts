import { escapeAttribute } from '../../xml/escape.js';

class SafeMarkup {
  constructor(readonly text: string) {}
}

/** HTML or SVG that is safe to send. Only `markup` and `trusted` make it, so no text can become markup by accident. */
export type Markup = SafeMarkup;

/** False, null and undefined show nothing, which lets a template say `condition && content`. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof SafeMarkup) return content.text;
  if (content === false || content === null || content === undefined) return '';
  return typeof content === 'object' ? content.map(render).join('') : escapeAttribute(String(content));
}

/** Escapes whatever is put in, for element content and for attributes in double quotes. */
export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new SafeMarkup(strings.reduce((text, string, index) => text + render(values[index - 1]) + string));
}

/** For HTML that the operator wrote, and never for what came from a record or a visitor. */
export function trusted(html: string): Markup {
  return new SafeMarkup(html);
}

/** Data for search engines. Nothing in it can end its element, or look like markup. */
export function jsonLd(data: object): Markup {
  const escape = (text: string): string =>
    `\\u${text
      .charCodeAt(text.length - 1)
      .toString(16)
      .padStart(4, '0')}`;
  const json = JSON.stringify(data).replace(/\\[\\"]|[<>&]/g, escape);
  return new SafeMarkup(`<script type="application/ld+json">${json}</script>`);
}

export function joined(items: readonly Content[], separator: Content): Content[] {
  const shown = items.filter((item) => render(item) !== '');
  return shown.flatMap((item, index) => (index === 0 ? [item] : [separator, item]));
}
