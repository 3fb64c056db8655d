import assert from "node:assert/strict";
import { test } from "node:test";
import { duration, loadText, millis, signed } from "../../main/resources/static/js/text/format.js";
import { parsePlace, placeName, readTowns } from "../../main/resources/static/js/text/towns.js";
import { DAY, HOUR, MINUTE, Zone } from "../../main/resources/static/js/text/zone.js";

const at = Date.parse;
const amsterdam = new Zone("Europe/Amsterdam");

test("times are shown in the fleet's zone", () => {
  assert.equal(amsterdam.time(at("2027-03-04T07:00Z")), "08:00");
  assert.equal(new Zone("America/St_Johns").local(at("2027-03-04T02:00Z")), "2027-03-03T22:30");
  assert.equal(new Zone("+05:45").time(at("2027-03-04T07:00Z")), "12:45");
  assert.equal(new Zone("UTC").time(at("2027-03-04T07:00Z")), "07:00");
});

test("a time on another day names the day", () => {
  const now = at("2027-03-04T22:00Z");
  assert.equal(amsterdam.moment(now + 59 * MINUTE, now), "23:59");
  assert.equal(amsterdam.moment(now + HOUR, now), "Fri 00:00");
  assert.equal(amsterdam.moment(now + 7 * DAY, now), "Thu 11 Mar 23:00");
});

test("a skipped time has no instant, and a doubled one means the first", () => {
  assert.equal(amsterdam.instant("2027-03-28T02:30"), null);
  assert.equal(amsterdam.instant("2027-03-28T03:00"), at("2027-03-28T01:00Z"));
  assert.equal(amsterdam.instant("2027-10-31T02:30"), at("2027-10-31T00:30Z"));
});

test("days of 23 and 25 hours keep their length", () => {
  const hoursOf = (zone, noon) => {
    const [first, second] = zone.days(at(noon), at(noon) + DAY);
    return (second - first) / HOUR;
  };
  assert.equal(hoursOf(amsterdam, "2027-03-28T12:00Z"), 23);
  assert.equal(hoursOf(amsterdam, "2027-10-31T12:00Z"), 25);
  assert.equal(hoursOf(new Zone("America/Havana"), "2027-03-14T17:00Z"), 23);
});

test("the axis follows the wall clock across a change", () => {
  const ticks = amsterdam.ticks(at("2027-03-27T23:00Z"), at("2027-03-28T02:00Z"), HOUR);
  assert.deepEqual(
    ticks.map((tick) => amsterdam.time(tick)),
    ["00:00", "01:00", "03:00", "04:00"],
  );
});

test("durations, changes and loads read as people write them", () => {
  assert.equal(millis("P1DT2H3M4.5S"), DAY + 2 * HOUR + 3 * MINUTE + 4500);
  assert.equal(duration(119.6 * MINUTE), "2 h");
  assert.equal(signed(-0.2), "±0");
  assert.equal(signed(-1234), "−1,234");
  assert.equal(loadText({ kg: 0.125 }, { pallets: 26, kg: 900 }), "0 of 26 pallets, 0.125 of 900 kg");
});

test("places are named after a town only when one is near", () => {
  readTowns("name,country,lat,lon,population\nUtrecht,NL,52.09,5.12,290529\n");
  assert.equal(placeName({ lat: 52.1, lon: 5.12 }), "Utrecht");
  assert.equal(placeName({ lat: 52.15, lon: 5.12 }), "near Utrecht");
  assert.equal(placeName({ lat: 48.85, lon: 2.35 }), "48.85, 2.35");
  assert.deepEqual(parsePlace(" utrecht"), { lat: 52.09, lon: 5.12 });
  assert.deepEqual(parsePlace("-33.9, 18.4"), { lat: -33.9, lon: 18.4 });
  assert.equal(parsePlace("52,09 5,12"), null);
});
