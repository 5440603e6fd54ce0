/** The records that a registry publishes itself (Registry Interfaces). */
export const MANAGED_SET = 'ivo_managed';
