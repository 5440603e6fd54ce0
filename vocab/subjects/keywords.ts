/** Lists of subjects by UAT concept. Case, number, spelling and punctuation do not count. */
export type Keywords = Readonly<Record<string, string>>;

/** Usual names of concepts that the UAT labels otherwise. Lint offers to replace them. */
export const OTHER_NAMES: Keywords = {
  'active-galactic-nuclei': 'AGNs, active gal. nuclei',
  'astrophysical-masers': 'masers',
  'binary-stars': 'binaries',
  'bl-lacertae-objects': 'BL Lac, BL Lacs, BL Lac objects, BL Lacertae',
  'broad-band-photometry': 'wide-band photometry, broadband photometry',
  'cataclysmic-variable-stars': 'cataclysmic binaries',
  'chemical-abundances': 'abundances, elemental abundances',
  'chemically-peculiar-stars': 'peculiar stars, CP stars',
  'cosmic-microwave-background-radiation': 'CMB, cosmic microwave background',
  'cosmic-rays': 'cosmic ray',
  'earth-planet': 'Earth',
  'emission-line-stars': 'emission stars',
  exoplanets: 'extrasolar planets',
  'gamma-ray-bursts': 'GRB, GRBs',
  'gravitational-lensing': 'gravitational lens, gravitational lenses',
  'gravitational-microlensing': 'microlensing',
  'hertzsprung-russell-diagram': 'HR diagram, HR diagrams',
  'hubble-space-telescope': 'HST',
  'intergalactic-medium': 'IGM',
  'interstellar-medium': 'ISM',
  'james-webb-space-telescope': 'JWST',
  'large-magellanic-cloud': 'LMC',
  'large-scale-structure-of-the-universe': 'large-scale structure',
  'medium-band-photometry': 'intermediate-band photometry',
  'milky-way-galaxy': 'Milky Way, the Galaxy, our Galaxy',
  'planetary-nebulae': 'PNe',
  quasars: 'QSO, QSOs, quasi-stellar objects',
  'radio-continuum-emission': 'radio continuum',
  redshifted: 'redshifts',
  'small-magellanic-cloud': 'SMC',
  'solar-coronal-mass-ejections': 'CME, CMEs, coronal mass ejections',
  'spectral-energy-distribution': 'SED, SEDs',
  'spectral-line-identification': 'line identification',
  'stellar-classification': 'spectral classification',
  'stellar-spectral-types': 'spectral types',
  'subdwarf-stars': 'subdwarfs',
  'supergiant-stars': 'supergiants',
  'supernova-remnants': 'SNRs, SN remnants',
  supernovae: 'SNe',
  'very-long-baseline-interferometry': 'VLBI',
  'wolf-rayet-stars': 'WR stars',
  'young-stellar-objects': 'YSO, YSOs',
};

/** Keywords of VizieR and of the journals that fall under a concept, but say more or less than it does. */
export const NEAR_NAMES: Keywords = {
  astrometry: 'positional data, astrometric data',
  'binary-stars': 'double stars',
  interferometry: 'techniques: interferometric',
  photometry: 'techniques: photometric',
  polarimetry: 'polarization, techniques: polarimetric',
  'radial-velocity': 'velocities',
  'solar-system-astronomy': 'Planets+Asteroids',
  spectroscopy: 'equivalent widths, techniques: spectroscopic',
  'stellar-associations': 'associations',
  'stellar-rotation': 'rotational velocities',
};

/** As a part of a subject, these take their meaning from the rest. The UAT's clouds are the Earth's. */
export const NEED_CONTEXT: readonly string[] = ['associations', 'clouds', 'coma', 'ionosphere', 'velocities'];

/** Whatever words stand before these, they still name a kind of them. */
export const GENERAL_NOUN =
  /-(?:spectroscopy|spectra|photometry|astrometry|interferometry|polarimetry|surveys?|catalog(?:ue)?s?|virtual-observatory|stars|galaxies|quasars|supernovae|nebulae|asteroids|comets)$/;
