//! The tests of the whole: one binary, so that it is linked once.

mod ags;
mod assumptions;
mod authoring;
mod cli;
mod desk;
mod diagnostics;
mod docs;
mod editions;
mod formats;
mod forms;
mod fuzzed;
mod library;
mod licences;
mod limits;
mod noise;
mod own_checks;
mod properties;
mod reader;
mod repeats;
mod rounding;
mod serve;
mod sheets;
mod slips;
mod specs;
mod support;
