// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** Finds encodings by name in a package's tables, which share one order. */
export class Catalogue {
    names;
    forms;
    rows;
    described = new Map();
    constructor(names, forms, rows) {
        this.names = names;
        this.forms = forms;
        this.rows = rows;
    }
    describe(name) {
        let description = this.described.get(name);
        if (description === undefined) {
            const index = this.names.indexOf(name);
            if (index < 0)
                throw new RangeError(`No encoding is named ${name}${this.hintFor(name)}`);
            description = deepFreeze(descriptionOf(name, this.forms[index], this.rows[index]));
            this.described.set(name, description);
        }
        return description;
    }
    hintFor(name) {
        const start = String(name).toLowerCase();
        const similar = this.names.filter((known) => known.toLowerCase().startsWith(start));
        return similar.length === 0 ? "" : `; did you mean ${similar.slice(0, 3).join(" or ")}?`;
    }
}
function descriptionOf(name, form, row) {
    const { mnemonic, features } = form;
    const shouldBe = { mask: form.shouldBeMask >>> 0, value: form.shouldBeValue >>> 0 };
    const [page, title, syntax, patterns, layout, alternatives] = row;
    const [fixed, ...excluded] = patterns.split(" ").map((digits) => ({
        mask: parseInt(digits.replaceAll("0", "1").replaceAll("x", "0"), 2),
        value: parseInt(digits.replaceAll("x", "0"), 2),
    }));
    const fields = Array.from(layout.matchAll(/(\S+):(\d+)\+(\d+)/g), ([, name, low, width]) => ({
        name,
        low: Number(low),
        width: Number(width),
    }));
    const requires = alternatives ?? (features.length === 0 ? [] : [features]);
    const diagram = { fixed, shouldBe, excluded, fields };
    return { name, page, title, syntax, mnemonic, features, requires, diagram };
}
function deepFreeze(value) {
    if (typeof value === "object" && value !== null)
        Object.values(value).forEach(deepFreeze);
    return Object.freeze(value);
}
