//! A file of decisions as people write it. The doc comments here become its JSON Schema.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::spec::strict::{Either, Later, Scalar};

/// What an auditor has decided about a submission.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct File {
    /// Failures that are accepted.
    pub waivers: Option<Later<Vec<Waiver>>>,
    /// Rules that only a person can check, and that were found to hold.
    pub checks: Option<Later<Vec<Check>>>,
    /// Values that a journal lacks.
    pub values: Option<Later<Vec<Value>>>,
    /// The auditor's own remarks.
    pub remarks: Option<Later<Vec<Remark>>>,
    /// The procedures of files that do not show theirs.
    pub procedures: Option<Later<Vec<Procedure>>>,
    /// The head and the foot of the letter.
    pub letter: Option<Later<Letter>>,
}

/// One of several journals that a decision is about.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Subject {
    /// The journal's id.
    pub journal: Scalar,
    /// The end of the journal's path, where ids repeat between files.
    pub file: Option<Scalar>,
    /// The journal's `content` in the review's JSON. If that changes, the decision is stale.
    pub content: Option<Scalar>,
}

/// Each as its id alone, or in full.
pub type Subjects = Later<Vec<Either<Scalar, Subject>>>;

/// Defines a decision, with the keys that say which journals it is about.
macro_rules! decision {
    ($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident: $ty:ty,)* }) => {
        $(#[$doc])*
        #[derive(Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        pub struct $name {
            $($(#[$field_doc])* pub $field: $ty,)*
            /// The journal's id.
            journal: Option<Scalar>,
            /// The end of the journal's path, where ids repeat between files.
            file: Option<Scalar>,
            /// The journal's `content` in the review's JSON. If that changes, the decision is stale.
            content: Option<Scalar>,
            /// In place of those three, several journals.
            journals: Option<Subjects>,
        }

        impl $name {
            pub fn subjects(&mut self) -> (Option<Subject>, Option<Subjects>) {
                let (file, content) = (self.file.take(), self.content.take());
                (self.journal.take().map(|journal| Subject { journal, file, content }), self.journals.take())
            }
        }
    };
}

decision! {
    /// One accepted failure.
    Waiver {
        /// The rule's name, as reports give it in brackets.
        rule: Scalar,
        /// Only the failure in this row of the table that the rule goes through, counting from 1.
        row: Option<Scalar>,
        /// Why the failure is acceptable.
        reason: Scalar,
        /// Who agreed to it.
        agreed_by: Scalar,
        /// When.
        date: Option<Scalar>,
    }
}

decision! {
    /// A rule that was checked by hand.
    Check {
        /// The rule's name.
        rule: Scalar,
        /// Who checked it.
        checked_by: Scalar,
        /// When.
        date: Option<Scalar>,
    }
}

decision! {
    /// A value for a field.
    Value {
        /// The field's name.
        name: Scalar,
        /// The value, as a journal would give it.
        value: Scalar,
        /// Where it comes from.
        reason: Option<Scalar>,
    }
}

decision! {
    /// A remark of the auditor's own. Without a journal, it is about the whole submission.
    Remark {
        /// What is wrong.
        text: Scalar,
        /// What the laboratory should do.
        action: Option<Scalar>,
        /// `error`, `warning` or `note`; a warning unless given.
        gravity: Option<Scalar>,
    }
}

/// The procedure of one file.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Procedure {
    /// The end of its path.
    pub file: Scalar,
    /// The procedure, as `standard/name`.
    pub procedure: Scalar,
}

/// The head and the foot of the letter. What is not given is left as a line to fill in.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Letter {
    /// The auditor's organization.
    pub from: Option<Scalar>,
    /// The laboratory.
    pub to: Option<Scalar>,
    /// The letter's number.
    pub number: Option<Scalar>,
    /// Its date.
    pub date: Option<Scalar>,
    /// The site or the contract.
    pub subject: Option<Scalar>,
    /// Who signs it.
    pub signed_by: Option<Scalar>,
}
