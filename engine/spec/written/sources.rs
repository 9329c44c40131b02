//! Where a procedure's inputs come from, as editors write it: AGS groups, or other journals.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::spec::strict::{Later, Named, Scalar, Several};

/// How AGS groups feed the inputs. A list of headings names alternatives, such as those of AGS4 and AGS3.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Ags {
    /// `check` and `review` take these groups without being asked.
    #[serde(default)]
    pub by_default: bool,
    /// Only `review` takes them without being asked.
    #[serde(default)]
    pub in_review: bool,
    /// Each different key in these groups is one journal.
    pub groups: Option<Several<String>>,
    /// Each of their rows is a journal, even where keys repeat.
    #[serde(default)]
    pub each_row: bool,
    /// The headings that tell journals apart. Their values make the journal's id.
    pub key: Option<Later<Vec<Several<String>>>>,
    /// A row of one of these headings' groups counts only if it has a value under one of them.
    pub filled: Option<Several<String>>,
    /// A row counts only if it has one of these values under the heading.
    pub only: Option<Named<Several<Scalar>>>,
    /// A row does not count if it has one of these values under the heading.
    pub except: Option<Named<Several<Scalar>>>,
    /// For a group that adds to journals: how to find its row, where the whole key will not do.
    pub joins: Option<Named<Join>>,
    /// A heading for each field. For a text, several with spaces between them are joined. For a flag, a group: whether it has a row.
    pub fields: Option<Named<Several<String>>>,
    /// For each table, a heading for each column. Headings with `#` for a number give a row for each number.
    pub tables: Option<Named<Named<Several<String>>>>,
    /// A heading for each result that the file claims.
    pub reported: Option<Named<Several<String>>>,
    /// Headings by which to sort the rows of their group, where the order in the file means nothing.
    pub sort_by: Option<Several<String>>,
    /// Headings under which a zero means "not recorded".
    pub zero_is_blank: Option<Several<String>>,
    /// For a heading, or for `any` that is not free text: what is written in place of a value, such as 9999.
    pub void: Option<Named<Several<Scalar>>>,
}

/// How a journal finds its row in another group. Where several rows fit and disagree, the field stays blank.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Join {
    /// Parts of the key that need not agree.
    pub without: Option<Several<String>>,
    /// The journal's heading whose value must lie between `from` and `to`.
    pub at: Option<Several<String>>,
    /// The group's heading for the start of its interval.
    pub from: Option<Scalar>,
    /// The group's heading for the end.
    pub to: Option<Scalar>,
}

/// How the journals of a submission feed the inputs.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Gather {
    /// Fields: the procedure runs once for each set of their values. Without any, it runs once.
    pub per: Option<Several<String>>,
    /// Texts whose spellings count as one where they differ only in case, spaces, dashes, or their own label in front.
    pub alike: Option<Several<String>>,
    /// It runs only where the first table has so many rows; one unless given.
    pub fewest: Option<Scalar>,
    /// Takes the journals of AGS files without being asked by `--also`.
    #[serde(default)]
    pub in_ags: bool,
    /// What every source gives unless it says otherwise.
    pub take: Option<Named<Several<String>>>,
    /// For each table, where its rows come from.
    pub tables: Named<Several<Origin>>,
}

/// Journals that each give a table one row.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Origin {
    /// Their procedures. `*` stands for any text.
    pub from: Several<String>,
    /// Procedures to leave out.
    pub except: Option<Several<String>>,
    /// For a column or a field, the journal's input, value or result; `reported.NAME`; or `journal.id`, `.file`, `.procedure`, `.title`, `.verdict`, `.cause`. `NAME [unit]` gives a plain number. Of a list, the first that has a value.
    pub take: Option<Named<Several<String>>>,
    /// For a column or a field, one value for all these journals.
    pub set: Option<Named<Scalar>>,
    /// A journal gives no row where one of these columns does not apply to it.
    pub needs: Option<Several<String>>,
}
