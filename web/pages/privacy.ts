import { markup, trusted } from './markup.js';
import type { Page } from './visit.js';

/** Around the operator's own text. */
export function privacyPage(html: string): Page {
  const body = markup`<div class="narrow">${!/<h1\b/i.test(html) && markup`<h1>Privacy</h1>`}
${trusted(html)}</div>`;
  return { title: 'Privacy', data: { html }, body };
}
