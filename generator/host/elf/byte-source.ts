export * from "../binary/byte-source.js";
