// Whole ciphers and hashes, made of the bundled instructions, against Node's OpenSSL.
import { createCipheriv, createHash } from "node:crypto";
import { expect, test } from "vitest";
import { call, lanesOf, vectorOf } from "./vector-calls.js";

const range = (count) => Array.from({ length: count }, (_, index) => index);
const noise = (seed) => createHash("md5").update(`${seed}`).digest();
const rotated = (word, by) => BigInt.asUintN(32, ((word << 32n) | word) >> BigInt(32 - (by % 32)));
const hexOf = (size, words) => words.map((w) => w.toString(16).padStart(size / 4, "0")).join("");

/** Big-endian words. */
const wordsOf = (size, bytes) =>
  bytes
    .toString("hex")
    .match(new RegExp(`.{${size / 4}}`, "g"))
    .map((digits) => BigInt(`0x${digits}`));

const vectorsOf = (size, words) =>
  range((words.length * size) / 128).map((index) =>
    vectorOf(size, words.slice((index * 128) / size, ((index + 1) * 128) / size)),
  );

const add = (size, a, b) => call(`add z0.${size}, z0.${size}, z1.${size}`, a, b);
const straddling = (low, high, bytes) => call(`ext v0.16b, v0.16b, v1.16b, #${bytes}`, low, high);

// So many blocks meet every entry of the S-boxes.
const blocks = range(24).map(noise);
const key = noise("key");
const enciphered = (cipher, block) => createCipheriv(cipher, key, null).update(block);

test.each([
  ["Advanced SIMD", (name) => `${name} v0.16b, v1.16b`, (name) => `${name} v0.16b, v0.16b`],
  ["SVE2", (name) => `${name} z0.b, z0.b, z1.b`, (name) => `${name} z0.b, z0.b`],
])("AES-128 in %s", (_, keyed, mixing) => {
  const load = (bytes) => vectorOf(8, wordsOf(8, bytes));
  const words = lanesOf(32, load(key));
  for (const constant of [1n, 2n, 4n, 8n, 16n, 32n, 64n, 128n, 0x1bn, 0x36n]) {
    const substituted = call(keyed("aese"), vectorOf(32, Array(4).fill(words.at(-1))), 0n);
    words.push(words.at(-4)! ^ rotated(lanesOf(32, substituted)[0], 24) ^ constant);
    for (let more = 0; more < 3; more++) words.push(words.at(-4)! ^ words.at(-1)!);
  }
  const keys = vectorsOf(32, words);
  const unmixed = keys.map((k, round) => (round % 10 ? call(mixing("aesimc"), k) : k)).reverse();
  const rounds = (block, schedule, substitute, mix) =>
    range(10).reduce((state, round) => {
      const next = call(keyed(substitute), state, schedule[round]);
      return round < 9 ? call(mixing(mix), next) : next ^ schedule[10];
    }, load(block));
  for (const block of blocks) {
    const secret = enciphered("aes-128-ecb", block);
    expect(rounds(block, keys, "aese", "aesmc")).toBe(load(secret));
    expect(rounds(secret, unmixed, "aesd", "aesimc")).toBe(load(block));
  }
});

test.each([
  ["Advanced SIMD", "sm4ekey v0.4s, v0.4s, v1.4s", "sm4e v0.4s, v1.4s"],
  ["SVE2", "sm4ekey z0.s, z0.s, z1.s", "sm4e z0.s, z0.s, z1.s"],
])("SM4 in %s", (_, expand, encipher) => {
  const load = (bytes) => vectorOf(32, wordsOf(32, bytes));
  const constants = vectorsOf(32, wordsOf(32, Buffer.from(range(128).map((index) => 7 * index))));
  let latest = load(key) ^ vectorOf(32, [0xa3b1bac6n, 0x56aa3350n, 0x677d9197n, 0xb27022dcn]);
  const keys = constants.map((constant) => (latest = call(expand, latest, constant)));
  for (const block of blocks) {
    const state = keys.reduce((before, four) => call(encipher, before, four), load(block));
    expect(lanesOf(32, state).reverse()).toEqual(wordsOf(32, enciphered("sm4-ecb", block)));
  }
});

const message = Buffer.concat(range(3).map(noise));
const digest = (hash) => createHash(hash).update(message).digest("hex");

/** The message, padded to one block of 16 words. */
function padded(size) {
  const block = Buffer.alloc(2 * size);
  block[message.copy(block)] = 0x80;
  block.writeUInt16BE(8 * message.length, block.length - 2);
  return vectorsOf(size, wordsOf(size, block));
}

/** A root of a number, with so many bits after the point. */
function root(degree, number, places) {
  const scaled = BigInt(number) << BigInt(degree * places);
  return range(places + 4).reduceRight((found, bit) => {
    const tried = found | (1n << BigInt(bit));
    return tried ** BigInt(degree) <= scaled ? tried : found;
  }, 0n);
}

const primes = range(410).filter((n) => n > 1 && range(n).every((by) => by < 2 || n % by));
const rootsOfPrimes = (size, degree, count) =>
  vectorsOf(
    size,
    primes.slice(0, count).map((prime) => root(degree, prime, size)),
  );

test("SHA-1", () => {
  const w = padded(32);
  for (let t = 4; t < 20; t++) {
    const begun = call("sha1su0 v0.4s, v1.4s, v2.4s", ...w.slice(-4, -1));
    w.push(call("sha1su1 v0.4s, v1.4s", begun, w[t - 1]));
  }
  const start = [vectorOf(32, [0x67452301n, 0xefcdab89n, 0x98badcfen, 0x10325476n]), 0xc3d2e1f0n];
  let [abcd, e] = start;
  w.forEach((words, t) => {
    const stage = Math.floor(t / 5);
    const input = add("s", words, vectorOf(32, Array(4).fill(root(2, [2, 3, 5, 10][stage], 30))));
    [abcd, e] = [
      call(`sha1${"cpmp"[stage]} q0, s1, v2.4s`, abcd, e, input),
      call("sha1h s0, s0", abcd),
    ];
  });
  const words = [abcd, e].flatMap((half, index) => lanesOf(32, add("s", half, start[index])));
  expect(hexOf(32, words.slice(0, 5))).toBe(digest("sha1"));
});

test("SHA-256", () => {
  const w = padded(32);
  for (let t = 4; t < 16; t++) {
    const begun = call("sha256su0 v0.4s, v1.4s", w[t - 4], w[t - 3]);
    w.push(call("sha256su1 v0.4s, v1.4s, v2.4s", begun, w[t - 2], w[t - 1]));
  }
  const start = rootsOfPrimes(32, 2, 8);
  const state = rootsOfPrimes(32, 3, 64).reduce(([abcd, efgh], constants, t) => {
    const input = add("s", w[t], constants);
    return [
      call("sha256h q0, q1, v2.4s", abcd, efgh, input),
      call("sha256h2 q0, q1, v2.4s", efgh, abcd, input),
    ];
  }, start);
  const words = state.flatMap((half, index) => lanesOf(32, add("s", half, start[index])));
  expect(hexOf(32, words)).toBe(digest("sha256"));
});

test("SHA-512", () => {
  const w = padded(64);
  for (let t = 8; t < 40; t++) {
    const begun = call("sha512su0 v0.2d, v1.2d", w[t - 8], w[t - 7]);
    w.push(
      call("sha512su1 v0.2d, v1.2d, v2.2d", begun, w[t - 1], straddling(w[t - 4], w[t - 3], 8)),
    );
  }
  const start = rootsOfPrimes(64, 2, 8);
  const state = rootsOfPrimes(64, 3, 80).reduce(([ab, cd, ef, gh], constants, t) => {
    const input = add("d", w[t], constants);
    const sums = add("d", gh, straddling(input, input, 8));
    const t1 = call("sha512h q0, q1, v2.2d", sums, straddling(ef, gh, 8), straddling(cd, ef, 8));
    return [call("sha512h2 q0, q1, v2.2d", t1, cd, ab), ab, add("d", cd, t1), ef];
  }, start);
  const words = state.flatMap((pair, index) => lanesOf(64, add("d", pair, start[index])));
  expect(hexOf(64, words)).toBe(digest("sha512"));
});

test("SM3", () => {
  const w = padded(32);
  for (let t = 4; t < 17; t++) {
    const [w16, w12, w8, w4] = w.slice(-4);
    const begun = call("sm3partw1 v0.4s, v1.4s, v2.4s", w16, straddling(w12, w8, 12), w4);
    const [w6, w13] = [straddling(w8, w4, 8), straddling(w16, w12, 12)];
    w.push(call("sm3partw2 v0.4s, v1.4s, v2.4s", begun, w6, w13));
  }
  const start = [0x7380166f4914b2b9172442d7da8a0600n, 0xa96f30bc163138aae38dee4db0fb0e4en];
  const state = range(64).reduce(([abcd, efgh], round) => {
    const constant = rotated(round < 16 ? 0x79cc4519n : 0x7a879d8an, round) << 96n;
    const ss1 = call("sm3ss1 v0.4s, v0.4s, v1.4s, v2.4s", abcd, constant, efgh);
    const rest = `${round < 16 ? "a" : "b"} v0.4s, v1.4s, v2.s[${round % 4}]`;
    const [words, next] = w.slice(round >> 2);
    return [
      call(`sm3tt1${rest}`, abcd, ss1, words ^ next),
      call(`sm3tt2${rest}`, efgh, ss1, words),
    ];
  }, start);
  expect(hexOf(128, [state[0] ^ start[0], state[1] ^ start[1]])).toBe(digest("sm3"));
});
