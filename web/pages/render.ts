import { databaseTask } from '../../jobs/threads/database.js';
import type { TaskOptions } from '../../jobs/threads/task.js';
import type { Limits } from '../../tap/limits.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { type Look, Site } from '../site.js';
import { layout } from './layout.js';
import { type Page, PageError, Visit, type XmlDownload } from './visit.js';

/** An answer that is ready to be sent. */
export interface Rendered {
  readonly status: number;
  /** With its charset, if that is known. */
  readonly type: string;
  readonly content: string | Uint8Array;
  readonly fileName?: string;
}

export function json(status: number, data: object): Rendered {
  return { status, type: 'application/json; charset=utf-8', content: JSON.stringify(data) };
}

export function render(visit: Visit, answer: Page | XmlDownload): Rendered {
  // As an attachment, since a browser would render any XHTML in a stranger's record.
  if ('xml' in answer) {
    const type = typeof answer.xml === 'string' ? 'application/xml; charset=utf-8' : 'application/xml';
    return { status: 200, type, content: answer.xml, fileName: `${answer.name}.xml` };
  }
  const { status = 200, data } = answer;
  return visit.get('format') === 'json'
    ? json(status, data)
    : { status, type: 'text/html; charset=utf-8', content: layout(visit, answer).text };
}

interface Order<Input> {
  readonly url: string;
  readonly baseUrl: string;
  readonly limits: Limits;
  readonly look: Look;
  readonly input: Input;
}

/** A `threadTask` that makes a whole page, from reading the database to the bytes that are sent. */
export function pageTask<Input>(
  name: string,
  page: (visit: Visit, input: Input) => Promise<Page | XmlDownload>,
  options?: TaskOptions,
): (visit: Visit, input: Input) => Promise<Rendered> {
  const task = databaseTask(
    name,
    async (database, { url, baseUrl, limits, look, input }: Order<Input>): Promise<Rendered> => {
      const site = new Site(database, new QueryRunner(database, limits), baseUrl, look);
      const visit = new Visit(site, url, baseUrl, site.closing.signal);
      const rendered = render(visit, await page(visit, input));
      const { content } = rendered;
      return { ...rendered, content: typeof content === 'string' ? Buffer.from(content) : content };
    },
    { ...options, fault: PageError },
  );
  return ({ site, path, parameters, baseUrl, signal }, input) =>
    task(
      site.database,
      { url: `${path}?${parameters.toString()}`, baseUrl, limits: site.runner.limits, look: site.look, input },
      signal,
    );
}
