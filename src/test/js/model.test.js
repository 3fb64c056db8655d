import assert from "node:assert/strict";
import { test } from "node:test";
import { amounts, instantIn, minutes } from "../../main/resources/static/js/forms/codecs.js";
import { valueAt, withValue } from "../../main/resources/static/js/forms/draft.js";
import { concerns } from "../../main/resources/static/js/model/attention.js";
import { buildDay } from "../../main/resources/static/js/model/day.js";
import { wayBack } from "../../main/resources/static/js/model/undo.js";
import { Zone } from "../../main/resources/static/js/text/zone.js";

const location = { lat: 52, lon: 5 };
const time = "2027-03-04T08:00:00Z";

/** "a+" picks up request a, and "a-" delivers it. */
const stops = (text = "") =>
  (text.match(/\S+/g) ?? []).map((id) => ({
    ...{ id, request: id[0], kind: id[1] === "+" ? "pickup" : "delivery", location, km: 1, load: {} },
    ...{ leaveAt: time, arrival: time, start: time, end: time },
  }));
const routesOf = (parts) =>
  Object.entries(parts).map(([vehicle, { done, head, tail }]) => ({
    vehicle,
    done: stops(done),
    head: stops(head),
    tail: stops(tail),
  }));

function day(parts, { plan, proposal = null } = {}) {
  return buildDay({
    depots: [],
    vehicles: Object.keys(parts).map((id) => ({ id, home: location })),
    requests: [..."abcd"].map((id) => ({ id, status: "open", pickup: { location }, deliveries: [{ location }] })),
    routes: routesOf(parts),
    live: { unassigned: [], deferred: [], ...plan },
    proposal,
  });
}

test("undo restores a request's place, also after the head has grown", () => {
  const restore = wayBack(day({ one: { tail: "a+ b+ a- c+ b- c-" }, two: {} }), "b");
  const positionsIn = (one) => restore(day({ one, two: { tail: "b+ b-" } }))[0].positions;
  assert.deepEqual(positionsIn({ tail: "a+ a- c+ c-" }), [1, 4]);
  assert.deepEqual(positionsIn({ head: "a+ a-", tail: "c+ c-" }), [0, 2]);
});

test("undoing an assignment takes the request out again", () => {
  const restore = wayBack(day({ one: {} }), "a");
  assert.deepEqual(restore(day({ one: { tail: "a+ a-" } })), [{ type: "takeOut", request: "a" }]);
});

test("a proposal shows its own pins and locks, and does not repeat what was done since its run", () => {
  const plan = {
    routes: routesOf({ one: { head: "a+", tail: "b+ a- b-" } }),
    unassigned: [],
    deferred: [],
    directives: { pins: { b: "one" }, unpins: [], locks: { one: true } },
  };
  const proposal = { plan, comparison: { moves: [{ request: "b", to: "one" }], reordered: [] } };
  const { visits, locked } = day({ one: { done: "a+", tail: "a-" } }, { proposal }).lanes[0];
  assert.deepEqual(
    visits.map(({ id, part, moved }) => `${id} ${part}${moved ? " moved" : ""}`),
    ["a+ done", "b+ tail moved", "a- tail", "b- tail moved"],
  );
  assert.deepEqual([locked, visits[1].pinned, visits[2].pinned], [true, true, false]);
});

test("requests on no route need attention, unless they are deferred", () => {
  const plan = { unassigned: [{ request: "c", reason: "tooLarge" }], deferred: ["d"] };
  // The pickup of b failed, and it is open again.
  const found = concerns(day({ one: { done: "b+", tail: "a+ a-" } }, { plan }));
  assert.deepEqual(
    found.map(({ subject, kind }) => `${subject} ${kind}`),
    ["c unassigned", "b new"],
  );
});

test("a draft keeps what was not touched, and drops what was emptied", () => {
  const draft = { id: "x", lunch: { duration: "PT45M" }, stops: [{ load: 1 }, { load: 2 }] };
  assert.deepEqual(withValue(draft, "lunch.duration", undefined), { id: "x", stops: draft.stops });
  assert.deepEqual(withValue(draft, "stops[0].load", undefined).stops, [{}, { load: 2 }]);
  assert.equal(valueAt(draft, "stops[0].load"), 1);
});

test("typed values are read exactly, or refused", () => {
  assert.deepEqual(amounts.parse("8 pallets; 0.5m3"), { pallets: 8, m3: 0.5 });
  for (const unclear of ["1,200 kg", "1,5 kg", "1 200 kg", "1.200.000 kg", "12", "8 kg, 9 kg"])
    assert.throws(() => amounts.parse(unclear), unclear);
  assert.equal(minutes.parse("7.5"), "PT450S");
  assert.throws(() => instantIn(new Zone("Europe/Amsterdam")).parse("2027-03-28T02:30"), /skip/);
});
