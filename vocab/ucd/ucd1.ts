/** The UCD1 words that are still met in records, with their UCD1+ forms. */
const TRANSLATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    CODE_MISC: 'meta.code',
    CODE_QUALITY: 'meta.code.qual',
    ERROR: 'stat.error',
    ID_ALTERNATIVE: 'meta.id',
    ID_CROSSID: 'meta.id.cross',
    ID_IDENTIFIER: 'meta.id',
    ID_MAIN: 'meta.id;meta.main',
    ID_NUMBER: 'meta.id',
    INST_ID: 'meta.id;instr',
    NOTE: 'meta.note',
    NUMBER: 'meta.number',
    PHOT_JHN_B: 'phot.mag;em.opt.B',
    PHOT_JHN_U: 'phot.mag;em.opt.U',
    PHOT_JHN_V: 'phot.mag;em.opt.V',
    PHOT_MAG_B: 'phot.mag;em.opt.B',
    PHOT_MAG_V: 'phot.mag;em.opt.V',
    POS_EQ_DEC: 'pos.eq.dec',
    POS_EQ_DEC_MAIN: 'pos.eq.dec;meta.main',
    POS_EQ_PMDEC: 'pos.pm;pos.eq.dec',
    POS_EQ_PMRA: 'pos.pm;pos.eq.ra',
    POS_EQ_RA: 'pos.eq.ra',
    POS_EQ_RA_MAIN: 'pos.eq.ra;meta.main',
    POS_GAL_LAT: 'pos.galactic.lat',
    POS_GAL_LON: 'pos.galactic.lon',
    'POS_POS-ANG': 'pos.posAng',
    RECORD: 'meta.record',
    REDSHIFT: 'src.redshift',
    REFER_BIBCODE: 'meta.bib.bibcode',
    TIME_EPOCH: 'time.epoch',
    TIME_EXPTIME: 'time.duration;obs.exposure',
  }),
);

/** UCD1 wrote its words in capitals, with underscores between their parts. */
export function isUcd1(ucd: string): boolean {
  return /^[A-Z]{2,}_[A-Z\d_+/-]+$/.test(ucd) || TRANSLATIONS.has(ucd.toUpperCase());
}

export function translateUcd1(ucd: string): string | undefined {
  return TRANSLATIONS.get(ucd.toUpperCase());
}
