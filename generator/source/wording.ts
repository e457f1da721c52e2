// Numbers and lists of names, as messages and reports give them.

const lineWidth = 100;

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? singular : plural}`;
}

export function someNames(names: readonly string[], most = 8): string {
  const rest = names.length - most;
  const more = rest > 0 ? ` and ${rest.toLocaleString("en")} more` : "";
  return names.slice(0, most).join(", ") + more;
}

/** Names, filled into indented lines. */
export function nameLines(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last && last.length + name.length < lineWidth) lines[lines.length - 1] += ` ${name}`;
    else lines.push(`    ${name}`);
  }
  return lines;
}
