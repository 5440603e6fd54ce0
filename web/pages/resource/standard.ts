import type { Standard } from '../../../store/resources/details.js';
import { badge, code, externalLink, list, notice, section, table } from '../components.js';
import { type Content, markup } from '../markup.js';

export function standardSection(standard: Standard | null): Content {
  if (standard === null) return undefined;
  const versions = standard.versions.map(
    ({ version, status, use }) =>
      markup`${version} ${status !== 'n/a' && badge(status)} ${use !== null && badge(use, use === 'preferred' ? 'good' : 'warning')}`,
  );
  const schemas = standard.schemas.map(
    ({ namespace, location, description }) =>
      markup`${code(namespace)} ${location !== null && externalLink(location, 'Schema')}<br>${description}`,
  );
  const keys = standard.keys.map(({ name, description }) => [markup`<b class="name key">#${name}</b>`, description]);
  if (!standard.isDeprecated && versions.length + schemas.length + keys.length === 0) return undefined;
  return section('standard', 'Standard', [
    standard.isDeprecated && notice('warning', `This standard is deprecated. ${standard.deprecation ?? ''}`),
    versions.length > 0 && markup`<h3>Endorsed versions</h3>${list(versions)}`,
    schemas.length > 0 && markup`<h3>Schemas</h3>${list(schemas, 'spaced')}`,
    keys.length > 0 && markup`<h3>Keys</h3>${table('Keys', ['Key', 'Meaning'], keys)}`,
  ]);
}
