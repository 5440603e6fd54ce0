/** A Python program that runs this ADQL here. */
export function pyvoSnippet(baseUrl: string, adql: string): string {
  const query = adql
    .replace(/[\\"]/g, '\\$&')
    .replace(/[\x00-\x09\x0b-\x1f]/g, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `import pyvo

registry = pyvo.dal.TAPService(${JSON.stringify(`${baseUrl}/tap`)})
resources = registry.run_sync("""
${query}
""").to_table()`;
}
