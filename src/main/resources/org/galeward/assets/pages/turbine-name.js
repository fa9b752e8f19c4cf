/** @param {string} name */
const words = name => ` ${name.toLowerCase().replaceAll(/[^\p{L}\p{N}]+/gu, ' ').trim()} `;

/**
 * Returns the turbine that a file's name gives, as in signals-T01.csv, or undefined if that is in doubt.
 *
 * @param {string} fileName
 * @param {string[]} known the fleet's turbines
 */
export function turbineIn(fileName, known) {
  const named = known.filter(name => words(fileName).includes(words(name)));
  const longest = named.filter(name => !named.some(other => other !== name && words(other).includes(words(name))));
  const found = longest.length ? longest : fileName.match(/(?<![a-z\d])(?:t|wt|wtg|wea|wec|turbine)[-_ ]?\d{1,3}(?![a-z\d])/gi) ?? [];
  return found.length === 1 ? found[0] : undefined;
}
