// Invented instructions, in the markup of Arm's releases and in our own format.

/** A box from `name@hibit` and its cells: a number is that many free bits. */
export function box(place, ...cells) {
  const [name, hibit] = place.split("@");
  const spans = cells.flatMap((cell) => {
    if (typeof cell === "number") return [["", cell]];
    if (/^(!=|IN)/.test(cell)) return [[cell, /[01x]+/.exec(cell)![0].length]];
    return cell.match(/\(.\)|./g).map((digit) => [digit, 1]);
  });
  const width = spans.reduce((sum, [, span]) => sum + span, 0);
  const named = name && ` name="${name.replace("<", "&lt;").replace("~", "")}"`;
  const shown = name && !name.includes("~") ? ' usename="1"' : "";
  const content = spans.map(([text, span]) => `<c colspan="${span}">${text}</c>`).join("");
  return `<box hibit="${hibit}" width="${width}"${named}${shown}>${content}</box>`;
}

export const topBoxes = box("sf@31", 1) + box("@30", "00000000011") + box("@19", "0000000000");
export const registerBoxes = box("Rn@9", 5) + box("Rd@4", 5);

export function encoding(name, { bitdiffs = "", inside = "", mnemonic = "TWIRL" } = {}) {
  return `<encoding name="${name}" label="" bitdiffs="${bitdiffs}">${inside}
<asmtemplate><text>${mnemonic}  </text><a link="xd">&lt;Xd&gt;</a></asmtemplate></encoding>`;
}

function pseudocode(section, text) {
  const body = `<pstext rep_section="${section}">${text}</pstext>`;
  return text ? `<ps_section><ps>${body}</ps></ps_section>` : "";
}

export function xmlPage({
  boxes = topBoxes + registerBoxes,
  encodings = encoding("TWIRL_64"),
  decode = "let d : integer = UInt(Rd);",
  postdecode = "",
  operation = "X{64}(d) = Twirl(X{64}(UInt(Rn)));",
  links = "",
  inClass = "",
  brief = "Twirl a register",
} = {}) {
  return `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE instructionsection SYSTEM "page.dtd">
<instructionsection type="instruction">
<heading>TWIRL</heading>
<desc><brief><para>${brief}</para></brief>
<authored><para>Turns it
  <b>round</b>.</para><para>Twice.</para></authored></desc>${links}
<classes><iclass name="Plain" oneof="1" isa="A64">${inClass}
<regdiagram>${boxes}</regdiagram>
${encodings}
${pseudocode("decode", decode)}
</iclass></classes>
<explanations><explanation enclist="TWIRL_64"><symbol link="xd">&lt;Xd&gt;</symbol>
<account encodedin="Rd"><intro><para>Is the 64-bit name of the general-purpose register, encoded in the "Rd" field.</para></intro></account>
</explanation></explanations>
${pseudocode("postdecode", postdecode)}${pseudocode("execute", operation)}
</instructionsection>
`;
}

export function aliasEncoding(name, condition) {
  const inside = `<equivalent_to><asmtemplate><a href="twirl.xml#TWIRL_64">TWIRL</a></asmtemplate>
<aliascond>${condition}</aliascond></equivalent_to>`;
  return encoding(name, { inside, mnemonic: "SPIN" });
}

/** An instruction, its alias, another instruction, shared pseudocode and an index. */
export function xmlRelease(folder = "") {
  const files = {
    "twirl.xml": xmlPage({ links: '<alias_list><aliasref aliasfile="spin.xml"/></alias_list>' }),
    "spin.xml": xmlPage({
      links: '<aliasto refiform="twirl.xml"/>',
      encodings: aliasEncoding("SPIN_64", "Rn == Rd"),
      decode: "",
      operation: "",
    }),
    "index_twirl.xml": xmlPage({ encodings: encoding("INDEX_64") }),
    "shared_pseudocode.xml": `<instructionsection type="pseudocode">${pseudocode(
      "functions",
      "// Turns over.\nfunc Twirl(x : bits(64)) =&gt; bits(64)\nbegin\n  return NOT x;\nend;",
    )}</instructionsection>`,
    "index.xml": "<alphaindex/>",
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]));
}

export const textSpec = `// Every part of the format.
aslgen 1

shared
  <Xd> x Rd
<Xn> x Rn

register TWIRL_EL0 S3_3_C13_C0_7 read-only

library
  func Twirl(x : bits(64)) => bits(64)
  begin
    return NOT x; // all of it
  end;

class
  features FEAT_TWIRL && (FEAT_A || FEAT_B)
  bits op 0000000011 | size:2 (0)(1) mode=1x 00000 | Rn:5 Rd!=11111
  <T> table size {
    00 B,
    01 H
  }
  decode
    let d = UInt(Rd);
  postdecode let last = TRUE;
  operation
    X{64}(d) = Twirl(X{64}(UInt(Rn)));

  page twirl where op=0: TWIRL (register) // a comment
    summary Turn it round, as http://example.com/ says.
    description
      One
      paragraph.

      Another.
    encoding TWIRL_small where size=0x: TWIRL <Xd>, <Xn>.<T>
      label small
      decode
        let small = size == '00';
      alias SPIN_small where Rn=00000: SPIN <Xd>
        when Rd != '00001'

  page untwirl where op=1
    <Xd> x|sp Rd
    encoding UNTWIRL where size:mode!=111x
      features FEAT_UNTWIRL
      syntax UNTWIRL <Xd>
`;

export const copiedFromPdf = `TWIRL

31\t30\t29\t28\t27\t26
0\t0\t0\t\tRd

Assembler Symbols

- <Xd> Is a register, encoded in the "Rd" field.

Operation
`;
