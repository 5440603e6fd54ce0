import { InvalidArgumentError, Option } from 'commander';
import type { ResolverOptions } from '../../tap/resolver/resolver.js';
import { SESAME_URL } from '../../tap/resolver/sesame.js';

/** A variable cannot be given without a value, so it takes words for yes and no. */
function resolverOf(text: string): ResolverOptions | false {
  if (/^(?:|0|false|no|off)$/i.test(text)) return false;
  if (/^(?:1|true|yes|on)$/i.test(text)) return { url: SESAME_URL };
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return { url: text };
  throw new InvalidArgumentError('It must be the http or https URL of a Sesame service.');
}

export function resolverOption(): Option {
  return new Option('--resolver [url]', "look up object names, at CDS's Sesame unless a URL is given")
    .env('SPICA_RESOLVER')
    .preset(SESAME_URL)
    .argParser(resolverOf);
}
