// Small arithmetic.

export function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

export function mix(from, to, share) {
  return from + (to - from) * share;
}

/** Unlike Math.max, it takes a list of any length. */
export function largest(items, measure) {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
