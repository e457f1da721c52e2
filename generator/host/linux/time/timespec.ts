import { fail, long } from "../abi.js";
import type { GuestMemory } from "../memory/guest-memory.js";
import { second, type Clock } from "./clock.js";

/** The nanoseconds in a unit of the second field. */
export const [timespec, timeval] = [1, 1000];

export const [CLOCK_REALTIME, CLOCK_MONOTONIC, CLOCK_PROCESS_CPUTIME_ID] = [0, 1, 2];
export const TIMER_ABSTIME = 1;

/** CLOCK_REALTIME, and its coarse, alarm and TAI forms. */
export const wallClocks = [0, 5, 8, 11];
/** CLOCK_MONOTONIC, its raw and coarse forms, and those since boot. */
export const monotonicClocks = [1, 4, 6, 7, 9];

export function readTime(memory: GuestMemory, address: bigint, unit = timespec): bigint {
  const [seconds, fraction] = memory.readLongs(address, 2);
  if (long(seconds) < 0 || fraction >= second / unit) fail("EINVAL");
  return seconds * BigInt(second) + fraction * BigInt(unit);
}

/** The two fields. */
export function timeFields(time: bigint | number, unit = timespec): bigint[] {
  const nanoseconds = BigInt(typeof time === "bigint" ? time : Math.max(0, Math.floor(time)));
  return [nanoseconds / BigInt(second), (nanoseconds % BigInt(second)) / BigInt(unit)];
}

/** Where a time falls on the monotonic clock. It is from now, unless it is on the clock `id`. */
export function deadlineOf(clock: Clock, time: bigint, id?: number): number {
  if (id === undefined) return clock.now() + Number(time);
  return Number(wallClocks.includes(id) ? time - clock.epoch : time);
}

/** For an optional timeout. */
export function deadlineAt(memory: GuestMemory, clock: Clock, address: bigint): number | undefined {
  return address === 0n ? undefined : deadlineOf(clock, readTime(memory, address));
}
