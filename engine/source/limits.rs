//! How much input is read. Each limit is far above real use; docs/limits.md lists them.

pub const FILE_BYTES: u64 = 160 << 20;
pub const UNPACKED_BYTES: u64 = 400 << 20;
/// All the files of one request to the web page.
pub const UPLOAD_BYTES: usize = 64 << 20;
/// All the files of one submission on the web page.
pub const DESK_BYTES: usize = 256 << 20;
/// Keys and values in a YAML or JSON file, counting each line as one more.
pub const YAML_VALUES: usize = 8_000_000;
pub const YAML_DEPTH: usize = 32;
/// What aliases may add to a YAML document, counting each value as its length plus 64 bytes.
pub const YAML_ALIAS_BYTES: usize = 16 << 20;
pub const COLUMNS: usize = 1024;
pub const ROWS: usize = 5_000_000;
/// Cells in a text table, or in all the sheets of a workbook, counting the blank ones to the left of filled ones.
pub const CELLS: usize = 8_000_000;
/// Cells in an AGS file, which need no search for their meaning.
pub const AGS_CELLS: usize = 20_000_000;
/// Filled cells in an .xlsx, which is slow to read.
pub const XLSX_CELLS: usize = 4_000_000;
/// Cells in a workbook that is written. A journal has at least one in each row, so this keeps within Excel's rows.
pub const WRITTEN_CELLS: usize = 1_000_000;
/// Cells in an .xls, whose sheets are unpacked whole, blank cells and all.
pub const XLS_CELLS: usize = 4_000_000;
/// The rows of a sheet in Excel, and so in the workbooks that are written.
pub const EXCEL_ROWS: usize = 1 << 20;
/// Lines of prose, or labels with their values, in one file of sheets, each of which is matched against the vocabulary; and their size.
pub const WORDED_LINES: usize = 100_000;
pub const WORDED_BYTES: usize = 16 << 20;
/// Values in one file that are each read by the labels of their row and column. Further blocks are not understood.
pub const MATRIX_CELLS: usize = 200_000;
/// Cells of a column that match no entry such as `50/30 mm`, after which that slow search is given up there.
pub const UNMATCHED_ENTRIES: usize = 20_000;
/// A name that each journal or finding repeats: an id, a unit, a sheet's name, a path in an archive, a number format.
pub const NAME_BYTES: usize = 1024;
/// Styles in an .xlsx. Excel allows 65,490 for cells, and as many with names.
pub const XLSX_STYLES: usize = 200_000;
pub const FORMULA_BYTES: usize = 4000;
pub const FORMULA_BRACKETS: usize = 32;
/// Operations nested in one another, through all the values and functions a formula uses.
pub const FORMULA_DEPTH: usize = 250;
/// Operations in one formula once the spec's functions are written out.
pub const FORMULA_SIZE: usize = 20_000;
/// The stack of each thread, which holds formulas so deep even in a build that is not optimised.
pub const STACK_BYTES: usize = 64 << 20;
/// Searches within searches. Each multiplies the work by about a hundred.
pub const SEARCH_DEPTH: usize = 2;
pub const RANGE_ROWS: usize = 100_000;
pub const JOINED_CHARS: usize = 4000;
/// Journals in one file.
pub const JOURNALS: usize = 200_000;
/// What all the journals of one file take. A field or a table that several share counts for each.
pub const TAKEN_BYTES: usize = 100 << 20;
pub const TAKEN_CELLS: usize = 2 * AGS_CELLS;
/// Journals in one review, and about how much memory it takes to keep them all.
pub const REVIEW_JOURNALS: usize = 300_000;
pub const REVIEW_BYTES: usize = 1 << 30;
/// The auditor's remarks on a whole submission, each of which every journal carries.
pub const GENERAL_REMARKS: usize = 200;
/// All the members of a zip archive once unpacked, with those of the archives in it.
pub const ARCHIVE_BYTES: u64 = 1 << 30;
pub const ARCHIVE_MEMBERS: usize = 20_000;
/// Archives within archives, counting the outer one.
pub const ARCHIVE_DEPTH: usize = 3;
/// Findings listed for one rule in one journal; the last says how many more there are.
pub const FINDINGS_PER_RULE: usize = 200;
/// In a journal with more rows than the first, only so many are: finding the cells behind each may take a pass over all rows.
pub const LONG_JOURNAL: (usize, usize) = (50_000, 20);
/// Changes listed for one journal in a second round.
pub const CHANGES_PER_JOURNAL: usize = 5000;
/// Rows that `explain` lists of a table.
pub const EXPLAINED_ROWS: usize = 50_000;
/// Errors listed for one unreadable journal.
pub const PROBLEMS_PER_JOURNAL: usize = 20;

/// A name, cut with a mark if it is past the limit.
pub fn name(text: &str) -> String {
    let end = text.floor_char_boundary(NAME_BYTES);
    if end == text.len() { text.into() } else { format!("{}…", &text[..end]) }
}

/// Whether text has more lines than a table may, or more cells than `most`; a line or any of `marks` starts a cell.
/// Counting first keeps a refusal quick and small.
pub fn too_many_cells(text: &[u8], marks: &[&[u8]], most: usize) -> bool {
    let count = |mark: &&[u8]| match mark {
        [byte] => memchr::memchr_iter(*byte, text).count(),
        _ => memchr::memmem::find_iter(text, mark).count(),
    };
    text.len() > ROWS && {
        let lines = memchr::memchr_iter(b'\n', text).count();
        lines > ROWS || lines + marks.iter().map(count).sum::<usize>() > most
    }
}
