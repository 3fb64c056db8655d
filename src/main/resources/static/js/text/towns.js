// Places have only coordinates. The list of towns gives them names that a planner can read and type.

/** @typedef {{ lat: number, lon: number }} Place */
/** @typedef {Place & { name: string, population: number }} Town */

const KM_PER_DEGREE = 111.2;
const IN_TOWN_KM = 3;
const NEAR_TOWN_KM = 12;

/** The largest first. @type {Town[]} */
export const towns = [];

/** @type {Map<string, string>} */
const names = new Map();

/** Without the list, places are shown as coordinates, so a failure here stops nothing. */
export async function loadTowns() {
  const response = await fetch("/places/benelux-towns.csv").catch(() => null);
  if (response?.ok) readTowns(await response.text());
}

/** @param {string} csv rows of name, country, latitude, longitude and population under a header */
export function readTowns(csv) {
  for (const [, name, lat, lon, population] of csv.matchAll(/^"?(.+?)"?,\w\w,([\d.-]+),([\d.-]+),(\d+)/gm)) {
    towns.push({ name, lat: Number(lat), lon: Number(lon), population: Number(population) });
  }
  towns.sort((one, other) => other.population - one.population);
  names.clear();
}

/** @param {Place} place */
export const coordinates = ({ lat, lon }) => `${Number(lat.toFixed(5))}, ${Number(lon.toFixed(5))}`;

/** "Utrecht", "near Utrecht", or the coordinates. @param {Place | null | undefined} place */
export function placeName(place) {
  if (!place) return "";
  const key = `${place.lat},${place.lon}`;
  const name = names.get(key) ?? nameOf(place);
  names.set(key, name);
  return name;
}

/** @param {Place} place */
function nameOf(place) {
  const squeeze = Math.cos((place.lat * Math.PI) / 180);
  let nearest = "";
  let least = Infinity;
  for (const town of towns) {
    const squared = (town.lat - place.lat) ** 2 + ((town.lon - place.lon) * squeeze) ** 2;
    if (squared < least) [nearest, least] = [town.name, squared];
  }
  const km = Math.sqrt(least) * KM_PER_DEGREE;
  if (km <= IN_TOWN_KM) return nearest;
  return km <= NEAR_TOWN_KM ? `near ${nearest}` : coordinates(place);
}

/**
 * @param {string} text a town's name, or latitude and longitude
 * @returns {Place | null}
 */
export function parsePlace(text) {
  const pair = /^\s*(-?\d+(?:\.\d+)?)(?:\s*[,;]\s*|\s+)(-?\d+(?:\.\d+)?)\s*$/.exec(text);
  if (pair) return { lat: Number(pair[1]), lon: Number(pair[2]) };
  const town = towns.find(({ name }) => name.toLowerCase() === text.trim().toLowerCase());
  return town ? { lat: town.lat, lon: town.lon } : null;
}
