// A time zone that a date names: `EST`, `Pacific Time`, `Europe/Oslo`.
import { attempt } from '../../core/attempt.js';
import { memo } from '../../core/memo.js';
import { HOUR_MS, offsetOf } from './clock.js';
import { hasLetter } from '../reader.js';

/** How far a zone is ahead of UTC, in milliseconds, when its clocks show a time. */
export type Zone = (shownTime: number) => number;

/** Hours ahead of UTC. Of the zones that share a name, CST is American, BST British and IST Indian. */
const NAMES_BY_HOURS: [number, string][] = [
  [-10, 'hst'],
  [-9, 'akst hdt'],
  [-8, 'pst akdt'],
  [-7, 'mst pdt'],
  [-6, 'cst mdt'],
  [-5, 'est cdt'],
  [-4, 'ast edt'],
  [-3.5, 'nst'],
  [-3, 'adt art brt'],
  [-2.5, 'ndt'],
  [0, 'utc gmt wet'],
  [1, 'cet mez bst west wat'],
  [2, 'eet oez cest mesz sast cat'],
  [3, 'eest oesz msk eat trt idt'],
  [5, 'pkt'],
  [5.5, 'ist'],
  [7, 'ict wib'],
  [8, 'awst hkt sgt myt pht wita'],
  [9, 'jst kst wit'],
  [9.5, 'acst'],
  [10, 'aest'],
  [10.5, 'acdt'],
  [11, 'aedt'],
  [12, 'nzst'],
  [13, 'nzdt'],
];

/** A zone of the IANA database, with its summer time. Undefined for a name that `Intl` does not know. */
function placeZone(timeZone: string): Zone | undefined {
  const format = attempt(() => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
  if (!format) return undefined;
  const offsetAt = (instant: number): number =>
    offsetOf(...(/GMT([-−+])(\d\d):(\d\d)/.exec(format.format(instant))?.slice(1) ?? []));
  // The first offset is a guess, which is wrong in the hours around a change of the clocks.
  return (shownTime) => offsetAt(shownTime - offsetAt(shownTime));
}

/** The names that hold all year, in summer time and out of it. */
const PLACES = new Map([
  ['et', 'America/New_York'],
  ['ct', 'America/Chicago'],
  ['mt', 'America/Denver'],
  ['pt', 'America/Los_Angeles'],
]);

const SPELLED_OUT = /(?:eastern|central|mountain|pacific)(?: standard| daylight)? time/;
const PLACE = /(?:a[a-z]{3,9}|europe|indian|pacific|us|canada)\/[a-z_/-]+/;
/** A name ends the date, or stands before its year as in `mon jun 15 20:45:30 est 2009`. */
const NAME = new RegExp(` \\(?(${SPELLED_OUT.source}|${PLACE.source}|[a-z]{2,4})\\)?(?=( \\d{4})?$)`);
/** With no time of day, `1850 (est)` is an estimate. */
const HAS_TIME = /\d:\d\d|\d ?[ap]\.?m\b/;
/** Any short word may end a date, and a filter's text comes from a URL. */
const MOST_NAMES_KEPT = 1000;

const zoneNamed = memo((name: string): Zone | undefined => {
  const initials = name.includes(' ') ? name.replace(/\B\w| /g, '') : name;
  const [hours] = NAMES_BY_HOURS.find(([, names]) => names.split(' ').includes(initials)) ?? [];
  if (hours !== undefined) return () => hours * HOUR_MS;
  const place = name.includes('/') ? name : PLACES.get(initials);
  return place ? placeZone(place) : undefined;
}, MOST_NAMES_KEPT);

/** `3 may 20:45 est` gives the rest `3 may 20:45`, and a zone five hours behind UTC. */
export function takeZone(text: string): { rest: string; zone?: Zone } {
  const match = hasLetter(text) ? NAME.exec(text) : null;
  const zone = match && HAS_TIME.test(text) ? zoneNamed(match[1]) : undefined;
  return zone ? { rest: text.replace(NAME, ''), zone } : { rest: text };
}
