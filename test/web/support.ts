import { decodeHTML } from 'entities';
import { expect } from 'vitest';
import { escapeAttribute, escapeText } from '../../xml/escape.js';
import { recordXml } from '../support/records.js';

type Parameters = Record<string, string> | [string, string][];

/** Fetches pages as a browser without JavaScript would, and their JSON twins. */
export function visitor(server: () => { url: string }) {
  const address = (path: string, parameters: Parameters = {}) => {
    const url = new URL(path, server().url);
    for (const [name, value] of new URLSearchParams(parameters)) url.searchParams.append(name, value);
    return url;
  };
  async function page(path: string, parameters?: Parameters, init?: RequestInit) {
    const response = await fetch(address(path, parameters), init);
    const html = await response.text();
    const text = decodeHTML(html.replace(/<[^>]*>/g, '')).replace(/\s+/g, ' ');
    const anchors = [...html.matchAll(/<a [^>]*href="([^"]*)"[^>]*>(.*?)<\/a>/gs)];
    const links = anchors.map(([, href, name]) => ({
      href: decodeHTML(href!),
      name: decodeHTML(name!.replace(/<[^>]*>/g, '')),
    }));
    function link(name: string) {
      const found = links.find((candidate) => candidate.name.includes(name));
      expect(found, `a link "${name}"`).toBeDefined();
      return found!.href;
    }
    return { status: response.status, headers: response.headers, html, text, links, link };
  }
  async function json(path: string, parameters?: Parameters, init?: RequestInit) {
    const url = address(path, parameters);
    url.searchParams.set('format', 'json');
    return JSON.parse(await (await fetch(url, init)).text());
  }
  return { address, page, json };
}

export const ATTACK = `"'></textarea></title></pre><img src=x onerror=alert(1)><script>alert(2)</script>`;
export const HOSTILE_ID = `ivo://hostile.example/"><script>alert(3)</script>&x=%27`;

/** Markup, script URLs and formulas in every place that a page shows. */
export function hostileRecord(edition = '') {
  const text = escapeText(ATTACK);
  const url = 'javascript:alert(4)';
  return recordXml(escapeText(HOSTILE_ID), {
    title: `=HYPERLINK("x") hostile ${text}`,
    description: `Hostile ${text}${edition} ${url} https://example.org/"onmouseover="alert(5) ${'W'.repeat(400)}`,
    curation: `<creator><name>@SUM(1) ${text}</name><altIdentifier>${url}</altIdentifier></creator><version>${text}</version>`,
    content: `<subject>${text}</subject><source format="bibcode">${url}</source>
      <relationship><relationshipType>${text}</relationshipType><relatedResource ivo-id="${url}">${text}</relatedResource></relationship>`,
    body: `<rights rightsURI="data:text/html,x">${text}</rights>
      <capability standardID="${escapeAttribute(ATTACK)}"><description>${text}</description>
        <interface xsi:type="vr:WebBrowser"><accessURL>${url}</accessURL><mirrorURL>${url}</mirrorURL></interface>
        <interface xsi:type="vs:ParamHTTP" role="std"><accessURL>+${text}</accessURL><param><name>${text}</name></param></interface>
      </capability>
      <coverage><spatial frame="${escapeAttribute(ATTACK)}">3/1</spatial><temporal>-1e300 1e300</temporal>
        <spectral>-1 0</spectral><waveband>${text}</waveband></coverage>
      <tableset><schema><name>s</name><table><name>${text}</name><description>${text}</description>
        <column><name>${text}</name><description>${text}</description><unit>${text}</unit><ucd>${text}</ucd></column>
      </table></schema></tableset>
      <script xmlns="http://www.w3.org/1999/xhtml">alert(6)</script>`,
  }).replace('https://example.org/about', url);
}

/** A record with tables of 500 columns, named c0, c1 and so on. */
export function wideRecord(identifier: string, tables: number) {
  const column = (index: number) =>
    `<column><name>c${index}</name><description>Quantity ${index}.</description></column>`;
  const table = (number: number) =>
    `<table><name>wide.t${number}</name>${Array.from({ length: 500 }, (_, index) => column(500 * number + index)).join('\n')}</table>`;
  const body = `<tableset><schema><name>wide</name>${Array.from({ length: tables }, (_, number) => table(number)).join('')}</schema></tableset>`;
  return recordXml(identifier, { title: 'A wide catalogue', body });
}
