// What the server sends, and what the page keeps.

type Child = Node | string | false | null | undefined | 0;
type Values = Record<string, string>;

interface Upload { name: string; blob: Blob }
interface Subject { journal: string; file?: string; content?: string }
type Section = "waivers" | "checks" | "values" | "remarks";
type Decision = Partial<Subject> & {
  journals?: Subject[];
  rule?: string; row?: number | string; reason?: string; agreed_by?: string; checked_by?: string; date?: string;
  name?: string; value?: string; text?: string; action?: string; gravity?: string;
};
type Decisions = Partial<Record<Section, Decision[]>> & { procedures?: { file: string; procedure: string }[]; letter?: Values };
interface Mapping { names?: Values; values?: Values; ignore?: string[] | string }

interface Work {
  files: Upload[];
  earlier: Upload | null;
  decisions: Decisions;
  mapping: Mapping;
  unsaved: { decisions: boolean; mapping: boolean };
  auditor: string;
  lang: string;
}

interface Case { test: number; journal: string; place: string; message: string; waiver: string | null; is_given: boolean }
interface Remark {
  number: number; key: string; rule: string; gravity: string; word: string; title: string; basis: string; action: string;
  count: string; journals: string; tests: number[]; cases: Case[]; more_cases: number; consequences: Remark[];
  is_new: boolean | null; is_auditors: boolean;
}
interface Lacking { what: string; journals: string; first: number }
interface Changed { test: number; journal: string; warning: string | null; changes: { what: string; old: string; new: string; place: string; touches_readings: boolean }[] }
interface Overview {
  totals: string; conclusion: string; reservations: string[]; remarks: Remark[]; waived: Remark[]; not_checked: string[]; withdrawals: string[];
  supply: { title: string; required: Lacking[]; optional: Lacking[]; without_place: Lacking[] }[];
  by_hand: { rule: string; title: string; basis: string; tests: number[]; ticked: number[]; journals: string }[];
  across: { test: number; name: string; results: string }[];
  round: null | {
    summary: string; is_alarming: boolean; notes: string[]; changed: Changed[]; more_changed: number;
    closed: { title: string; basis: string; journals: string; how: string; is_suspect: boolean }[];
  };
}
interface Decided { section: Section; position: number; title: string; subjects: [string, string][] }
interface Sent {
  review: Overview; texts: string[]; no_tests: string[]; decided: Decided[]; labels: Values; is_partial: boolean;
  tests: [string, string | null, number, number, string, number, string, boolean][];
}
/** A journal, or a file in which none was found. */
interface Test {
  position: number | null; id: string; name: string; file: string; title: string; verdict: string; word: string;
  content: string; isAcross: boolean;
}
interface Outcome { review: Overview; tests: Test[]; decided: Decided[]; labels: Values }

interface Meaning { group: string; kind: string; name: string; label: string; unit: string; units: [string, string][]; choices: string[] }
interface Blank { name: string; label: string; required: boolean; choices: string[] }
interface Entry { role: string; label: string; key: [string, string] | null; name: string | null; meaning: string | null; value: string | null }
interface Cell { text: string; width: number; entry: number | null; marks: [number, boolean, boolean][] }
interface Sheet { name: string; is_text: boolean; rows: [number, Cell[]][]; left_out: number; entries: Entry[] }
interface Finding {
  rule?: string; title?: string; kind: string; clause?: string; gravity: string; message: string; help: string | null;
  waiver?: string | null; place: string | null; can_waive?: boolean; row?: number | null;
}
interface Journal {
  findings: Finding[]; sheets: Sheet[]; is_sheet: boolean; procedure: string | null; meanings: Meaning[]; missing: Blank[];
  audit: null | {
    tally: string; withdrawal: string | null; assumed: string[]; required: string; notes: string[]; results: [string, string][];
    manual: { rule: string; clause: string; title: string; is_ticked: boolean }[];
  };
}
interface Procedure { id: string; title: string; standard: string; reads_sheets: boolean }
