import type { FormEntry, SiteIndex } from "../../data.js";

export interface Matches {
  /** The best encoding or alias of each page that matches, best first. */
  readonly forms: readonly FormEntry[];
  readonly definitions: readonly string[];
}

/** In lower case. */
interface Searchable {
  readonly form: FormEntry;
  readonly mnemonic: string;
  /** What names it exactly. */
  readonly names: readonly string[];
  readonly title: string;
  readonly all: string;
  /** Settles ties for what needs few features and is quickly said. */
  readonly obscurity: number;
}

function scoreOf({ mnemonic, names, title, all }: Searchable, term: string): number {
  const at = all.indexOf(term);
  if (at < 0) return -Infinity;
  if (mnemonic === term) return 100;
  if (names.includes(term)) return 80;
  if (mnemonic.startsWith(term)) return 60 - Math.min(mnemonic.length - term.length, 10);
  if (title.includes(term)) return 20;
  return /[a-z]/.test(all[at - 1] ?? "") ? 1 : 10;
}

export class Search {
  private searchables: readonly Searchable[] | undefined;
  private readonly features: ReadonlySet<string>;

  constructor(private readonly index: SiteIndex) {
    const names = index.forms.flatMap(({ features }) => features.flat());
    this.features = new Set(names.map((name) => name.toLowerCase()));
  }

  /** Every term has to be found, in any case. */
  find(text: string): Matches {
    const terms = text.toLowerCase().split(/\s+/).filter(Boolean);
    return { forms: this.forms(terms), definitions: this.definitions(terms) };
  }

  private forms(terms: readonly string[]): FormEntry[] {
    this.searchables ??= this.index.forms.map((form) => this.searchable(form));
    // FEAT_SVE is not to find FEAT_SVE2.
    const features = terms.filter((term) => this.features.has(term));
    const phrase = terms.join(" ");
    const best = new Map<number, { form: FormEntry; score: number }>();
    for (const searchable of this.searchables) {
      const { form, names, all, obscurity } = searchable;
      let score = terms.reduce((sum, term) => sum + scoreOf(searchable, term), -obscurity);
      if (score === -Infinity || !features.every((name) => names.includes(name))) continue;
      if (all.includes(phrase)) score += 15;
      if (score > (best.get(form.page)?.score ?? -Infinity)) best.set(form.page, { form, score });
    }
    return [...best.values()].sort((a, b) => b.score - a.score).map(({ form }) => form);
  }

  private definitions(terms: readonly string[]): string[] {
    const names = this.index.definitions.filter((name) => {
      const lower = name.toLowerCase();
      // ASL0 writes `AArch64.Name`.
      return terms.every((term) => lower.includes(term.replaceAll(".", "_")));
    });
    return names.sort((a, b) => a.length - b.length);
  }

  private searchable(form: FormEntry): Searchable {
    const { name, title, summary } = this.index.pages[form.page];
    const names = [form.name, name, ...form.features.flat()].map((each) => each.toLowerCase());
    return {
      form,
      mnemonic: form.mnemonic.toLowerCase(),
      names,
      obscurity: form.features.flat().length / 10 + summary.length / 1000,
      title: title.toLowerCase(),
      all: [form.mnemonic, title, summary, form.template, ...names].join("\n").toLowerCase(),
    };
  }
}
