import { clip } from '../../base/text.js';
import { VERSION } from '../../package-info.js';
import type { BrandFile } from '../site.js';
import { assetLink } from './assets.js';
import { notice } from './components.js';
import { type Markup, markup, trusted } from './markup.js';
import type { Page, Visit } from './visit.js';

const SECTIONS: readonly [path: string, name: string, paths: RegExp][] = [
  ['/search', 'Search', /^\/(search|resource)\b/],
  ['/query', 'ADQL', /^\/query\b/],
  ['/publishers', 'Publishers', /^\/(publishers|rules|lint)\b/],
  ['/status', 'Status', /^\/status\b/],
  ['/about', 'About', /^\/about\b/],
];

function navigation(visit: Visit): Markup {
  const links = SECTIONS.map(
    ([path, name, paths]) =>
      markup`<a href="${visit.link(path)}"${paths.test(visit.path) && markup` aria-current="true"`}>${name}</a>`,
  );
  return markup`<nav aria-label="Site">${links}</nav>`;
}

function catchingUp(visit: Visit): Markup {
  const link = markup`<a href="${visit.link('/status')}">catching up</a>`;
  return notice('plain', markup`<p>This registry is ${link} after an update, so answers may be incomplete.</p>`);
}

/** The whole document around a page. */
export function layout(visit: Visit, { title, body, head, twin: ownTwin }: Page): Markup {
  const twin = visit.with({ page: visit.get('page'), format: 'json' });
  const { title: name = 'Spica', logo, style, footer, hasPrivacyPage, isCatchingUp } = visit.site.look;
  const link = (file: BrandFile): string => visit.link(`/site/${file.name}`, { v: file.digest });
  const icon = logo === undefined ? assetLink(visit, 'icon.svg') : link(logo);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title !== name && `${clip(title, 150)} · `}${name}</title>
<link rel="stylesheet" href="${assetLink(visit, 'site.css')}">
${style && markup`<link rel="stylesheet" href="${link(style)}">`}
<link rel="icon" href="${icon}">
${ownTwin === undefined && markup`<link rel="alternate" type="application/json" href="${twin}">`}
<script type="module" src="${assetLink(visit, 'site.js')}"></script>
${head}
</head>
<body>
<header class="masthead">
<a class="skip" href="#main">Skip to the content</a>
<div class="column">
<a class="brand" href="${visit.link('/')}"><img src="${icon}" alt="" height="28">${name}</a>
${navigation(visit)}
</div>
</header>
<main id="main" class="column">
${isCatchingUp === true && catchingUp(visit)}${body}
</main>
<footer class="column">
${footer !== undefined && markup`<div class="own-footer">${trusted(footer)}</div>`}
<span>Spica ${VERSION}, a registry for the Virtual Observatory</span>
<a href="${visit.link('/about')}#tap">TAP</a>
<a href="${visit.link('/about')}#oai">OAI-PMH</a>
${hasPrivacyPage === true && markup`<a href="${visit.link('/privacy')}">Privacy</a>`}
${ownTwin ?? markup`<a href="${twin}" rel="nofollow">This page as JSON</a>`}
</footer>
</body>
</html>
`;
}
