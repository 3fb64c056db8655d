// Instants are milliseconds since the epoch. They are shown and typed in the fleet's zone, never the browser's.
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export class Zone {
  /** @type {(instant: number) => string} */
  #offsetName;
  /** @type {Map<number, number>} */
  #offsets = new Map();

  /** @param {string} id a region such as Europe/Amsterdam, or a fixed offset */
  constructor(id) {
    this.id = id;
    if (/^(Z|UTC?|GMT)?([+-][\d:]+)?$/.test(id)) {
      this.#offsetName = () => id;
    } else {
      this.#offsetName = new Intl.DateTimeFormat("en", { timeZone: id, timeZoneName: "longOffset" }).format;
    }
  }

  /**
   * How far the wall clock is ahead of UTC. Clocks change on a quarter of an hour, so one look-up serves each quarter.
   * @param {number} instant
   */
  offset(instant) {
    const quarter = Math.floor(instant / (15 * MINUTE));
    let offset = this.#offsets.get(quarter);
    if (offset === undefined) {
      const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(this.#offsetName(instant)) ?? [];
      offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
      this.#offsets.set(quarter, offset);
    }
    return offset;
  }

  /** The wall clock as 2027-03-04T08:00. @param {number} instant */
  local(instant) {
    return new Date(instant + this.offset(instant)).toISOString().slice(0, 16);
  }

  /**
   * The first instant at which the wall clock reads `local`, or null if the clocks skip it.
   * @param {string} local
   */
  instant(local) {
    const wall = Date.parse(`${local}Z`);
    if (Number.isNaN(wall)) return null;
    const candidates = [wall - this.offset(wall - DAY), wall - this.offset(wall + DAY)];
    return candidates.find((instant) => instant + this.offset(instant) === wall) ?? null;
  }

  /** 08:00 @param {number} instant */
  time(instant) {
    return this.local(instant).slice(11);
  }

  /** Thu 4 Mar @param {number} instant */
  date(instant) {
    const wall = new Date(instant + this.offset(instant));
    return `${WEEKDAYS[wall.getUTCDay()]} ${wall.getUTCDate()} ${MONTHS[wall.getUTCMonth()]}`;
  }

  /** The time, with as much of the date as tells it from `now`. @param {number} instant @param {number} now */
  moment(instant, now) {
    if (this.local(instant).slice(0, 10) === this.local(now).slice(0, 10)) return this.time(instant);
    const date = this.date(instant);
    return `${Math.abs(instant - now) < 3 * DAY ? date.slice(0, 3) : date} ${this.time(instant)}`;
  }

  /** @param {number} instant */
  startOfDay(instant) {
    const date = this.local(instant).slice(0, 10);
    // Some zones skip midnight itself when the clocks go forward.
    return this.instant(`${date}T00:00`) ?? this.instant(`${date}T01:00`) ?? instant;
  }

  /** The start of each day that touches the span. @param {number} from @param {number} until */
  days(from, until) {
    const days = [];
    for (let day = this.startOfDay(from); day <= until; day = this.startOfDay(day + DAY + 3 * HOUR)) days.push(day);
    return days;
  }

  /**
   * The instants in a span at which the wall clock shows a whole multiple of `step`.
   * @param {number} from @param {number} until @param {number} step a divisor of a day
   */
  ticks(from, until, step) {
    const stride = Math.min(step, 15 * MINUTE);
    const ticks = [];
    for (let instant = Math.ceil(from / stride) * stride; instant <= until; instant += stride) {
      if ((instant + this.offset(instant)) % step === 0) ticks.push(instant);
    }
    return ticks;
  }
}
