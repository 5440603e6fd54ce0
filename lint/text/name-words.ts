function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** Words that make a name that of an institution, a project or an instrument, in the languages of most publishers. */
export const ORGANISATION_WORD =
  /(?<!\p{L})(?:observato|osservato|obserwato|institu|istitu|instytu|universi|uniwers|laborato|astro|collaborat|consorti|depart[ae]?ment|dipartiment|facult|academ|agenc|agenzia|archiv|telescop|federa|associa|organi[sz]a|foundation|fundaci|national|nazional|nacional|international|europe|scien[ct]|physi|technolog|catalog|sternwarte|sterrewacht|planetar|spectro|interferomet|(?:cent(?:er|re|ro|rum)s?|zentrum|teams?|groups?|groupe|projects?|projet|surveys?|missions?|services?|society|council|committee|college|school|museum|library|network|facility|division|office|program|programme|experiment|array|explorer|satellite|probe|space|data|database|virtual|research|community|staff|system|sky|registry|alliance|union|forum|operations|pipeline|desk|support|univ|inst|dept|obs|lab|labs|inc|ltd|gmbh|wg|caltech|mount|peak|bank|cerro|sierra|mauna|for|of|the)(?!\p{L}))/iu;

export const ORGANISATION_ACRONYMS = wordSet(
  `AAO AAS AIP ALMA ARI ASI ASTRON ATNF AURA CADC CAS CDS CEA CERN CFHT CNES CNRS CSIC CSIRO CXC DESY DLR ESA ESAC ESO
   GAVO GSFC HEASARC IAC IAP IAU INAF INFN INTA IPAC IRAM IRAP IRSA ISAS IVOA JAXA JPL MAST MIT MPE MPIA NAOC NAOJ NASA
   NED NOAA NOAO NRAO NRC NSF SAAO SAO SDSS SRON STFC SVO USNO VO WFAU`,
);

/** Common first names that no well-known mission or institution bears. */
export const FIRST_NAMES = wordSet(
  `adam ahmed alain alan albert alberto alessandro alex alexander alice ana andrea andreas andrew andy ann anna anne
   anthony antonio barbara ben benjamin bernard bill bob brian bruno carlos carol catherine charles chris christian
   christine christopher claire claudia dan daniel dave david dmitry doug douglas edward elena elizabeth emily emma
   eric eva francesco francois frank fred gary george giovanni giuseppe greg guy hans harry heinz helen henry ian igor
   isabel ivan jack jacques james jan jane javier jean jeff jennifer jessica jim joe johannes john jonathan jorge jose
   joseph juan julia karen karl kate ken kevin klaus laura laurent linda lisa luca luigi luis manuel marc marco maria
   marie mario mark markus martin mary matt matthew michael michel miguel mike mohammed nicolas nick olga oliver pablo
   paolo patricia patrick paul pedro peter petr philip philippe pierre ralph ray raymond richard rob robert roberto
   roger sam sandra sara sarah scott sergey simon sophie stefan stephen steve steven susan thomas tim tom tony
   vladimir walter william wolfgang`,
);
