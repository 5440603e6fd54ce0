import { withCommas } from '../../base/text.js';
import { isoDay, utcMinute } from '../../base/time.js';
import { type Content, joined, type Markup, markup } from './markup.js';
import type { Visit } from './visit.js';

export type Tone = 'good' | 'info' | 'warning' | 'error' | 'plain';

/** In UTC, to the day or to the minute. */
export function time(value: Date | string, precision: 'day' | 'minute' = 'minute'): Markup {
  const date = new Date(value);
  const shown = precision === 'day' ? isoDay(date) : utcMinute(date);
  return markup`<time datetime="${date.toISOString()}">${shown}</time>`;
}

export function badge(text: Content, tone: Tone = 'plain'): Markup {
  return markup`<span class="badge ${tone}">${text}</span>`;
}

export function notice(tone: Tone, content: Content): Markup {
  return markup`<div class="notice ${tone}"${tone === 'error' && markup` role="alert"`}>${content}</div>`;
}

export function emptyState(heading: string, advice: Content): Markup {
  return markup`<div class="empty"><h2>${heading}</h2><p>${advice}</p></div>`;
}

export function code(text: string | null | undefined): Content {
  return text !== null && text !== undefined && markup`<code>${text}</code>`;
}

/** Plain text in which what the pattern's one group matches is code. */
export function withCode(text: string, pattern: RegExp): Content {
  return text.split(pattern).map((part, index) => (index % 2 === 0 ? part : code(part)));
}

/** A link if a record's URL is one for the web, and else only the text. */
export function externalLink(url: string, text: Content = url): Content {
  const isWeb = /^https?:\/\/[^\s/]/i.test(url) && URL.canParse(url);
  return isWeb ? markup`<a href="${url}" rel="nofollow noreferrer">${text}</a>` : text;
}

/** Text to take elsewhere: one click selects it, and the script adds a button. */
export function copyable(text: string): Markup {
  return markup`<div class="copyable"><code>${text}</code></div>`;
}

export function codeBlock(text: string): Markup {
  return markup`<div class="copyable"><pre>${text}</pre></div>`;
}

export function section(id: string, heading: Content, content: Content): Markup {
  return markup`<section id="${id}"><h2>${heading}</h2>${content}</section>`;
}

export function disclosure(summary: Content, content: Content, isOpen = false): Markup {
  return markup`<details${isOpen && markup` open`}><summary>${summary}</summary>${content}</details>`;
}

export function list(items: readonly Content[], kind = 'bullets'): Content {
  return items.length > 0 && markup`<ul class="${kind}">${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

export function byline(parts: readonly Content[]): Markup {
  return markup`<p class="byline">${joined(parts, ' · ')}</p>`;
}

/** Names with their values; those without one are left out. */
export function facts(entries: readonly (readonly [name: string, value: Content])[]): Markup {
  const given = entries.filter(([, value]) => joined([value], '').length > 0);
  return markup`<dl class="facts">${given.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

export function figures(entries: readonly (readonly [name: string, value: Content])[]): Markup {
  return markup`<dl class="figures">${entries.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

export type Heading = string | { readonly numeric: string };

/** It scrolls sideways on a narrow screen, for which a keyboard must be able to reach it. */
export function table(label: string, headings: readonly Heading[], rows: readonly (readonly Content[])[]): Markup {
  const classes = headings.map((heading) => typeof heading !== 'string' && markup` class="number"`);
  const head = headings.map(
    (heading, index) =>
      markup`<th scope="col"${classes[index]}>${typeof heading === 'string' ? heading : heading.numeric}</th>`,
  );
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, index) => markup`<td${classes[index]}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroller" role="group" aria-label="${label}" tabindex="0">
<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

export function pager(visit: Visit, page: number, pages: number): Content {
  if (pages <= 1) return undefined;
  const link = (target: number, text: Content): Markup =>
    markup`<a href="${visit.with({ page: target })}"${target === page && markup` aria-current="page"`}>${text}</a>`;
  const near = [...new Set([1, page - 1, page, page + 1, pages])].filter((target) => target >= 1 && target <= pages);
  const numbers = near.map((target, index) => [
    target - (near[index - 1] ?? 0) > 1 && markup`<span aria-hidden="true">…</span>`,
    link(target, withCommas(target)),
  ]);
  return markup`<nav class="pager" aria-label="Pages">${page > 1 && link(page - 1, 'Previous')}${numbers}${page < pages && link(page + 1, 'Next')}</nav>`;
}

export function tabs(
  label: string,
  links: readonly (readonly [href: string, text: string, isCurrent: boolean])[],
): Markup {
  const items = links.map(
    ([href, text, isCurrent]) => markup`<a href="${href}"${isCurrent && markup` aria-current="page"`}>${text}</a>`,
  );
  return markup`<nav class="tabs" aria-label="${label}">${items}</nav>`;
}

/** The field and its button, for a form around them. */
export function searchBox(value: string): Markup {
  return markup`<div class="search-box">
<input type="search" id="q" name="q" value="${value}" aria-label="Search the registry" placeholder="Topic, author, identifier">
<button>Search</button></div>`;
}

export function searchForm(visit: Visit, value = ''): Markup {
  return markup`<form role="search" action="${visit.link('/search')}">${searchBox(value)}</form>`;
}
