const concept = (term: string, ...labels: string[]) =>
  `<skos:Concept rdf:about="http://www.ivoa.net/rdf/uat#${term}">
    ${labels.map((label) => `<skos:altLabel xml:lang="en">${label}</skos:altLabel>`).join('')}</skos:Concept>`;

/** Made-up alternative labels, in the form of the IVOA's uat.rdf. */
export const SMALL_UAT_RDF = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:skos="http://www.w3.org/2004/02/skos/core#">
  ${concept('quasars', 'Starlike\n  radio sources', 'QSRS', 'Beacons', 'Bright points')}
  ${concept('galaxies', 'Island universes', 'Bright points', ' ')}
  ${concept('no-such-term', 'Lost things')}
</rdf:RDF>`;
