const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?/;
const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*$/;
const AUTHORITY = /^(?:[^@]*@)?[^@:]*(?::\d{1,5})?$/;

/** Whether text is safe as an xs:anyURI, which allows spaces and the like but not a broken URI structure. */
export function isAnyUri(text: string): boolean {
  if (/[[\]]|%(?![0-9A-Fa-f]{2})/.test(text) || text.indexOf('#') !== text.lastIndexOf('#')) return false;
  const [, scheme, authority] = PARTS.exec(text.trim()) ?? [];
  return (scheme === undefined || SCHEME.test(scheme)) && (authority === undefined || AUTHORITY.test(authority));
}
