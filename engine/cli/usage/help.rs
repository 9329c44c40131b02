//! Help in Russian. The doc comments of the commands are its source, and `ru.yaml` has the Russian for each.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use clap::{Arg, Command};

static RUSSIAN: LazyLock<BTreeMap<String, String>> =
    LazyLock::new(|| serde_yaml::from_str(include_str!("ru.yaml")).unwrap_or_default());

/// Names such as `<FILE>` are changed before clap lays the help out, since its columns depend on their length.
pub fn with_russian_values(command: Command) -> Command {
    let renamed = |arg: Arg| match value_name(&arg).and_then(|name| RUSSIAN.get(&name)) {
        // What the environment holds is the user's text, and must not be taken for help.
        Some(name) => arg.value_name(name.trim_matches(['<', '>'])).hide_env_values(true),
        None => arg,
    };
    command.mut_args(renamed).mut_subcommands(with_russian_values)
}

fn value_name(arg: &Arg) -> Option<String> {
    let name = arg.get_value_names()?.first().filter(|_| arg.get_action().takes_values())?;
    Some(format!("<{name}>"))
}

/// Help as clap has laid it out, with each text replaced. A long text goes first, as it may hold a short one.
pub fn in_russian(help: &str) -> String {
    let mut texts: Vec<_> = RUSSIAN.iter().collect();
    texts.sort_by_key(|(en, _)| Reverse(en.len()));
    texts.into_iter().fold(help.into(), |help, (en, ru)| help.replace(en, ru))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use clap::CommandFactory;

    use super::*;

    /// What clap writes around the texts of the commands.
    const FRAME: [&str; 11] = [
        "Usage:",
        "Commands:",
        "Arguments:",
        "Options:",
        "[OPTIONS]",
        "<COMMAND>",
        "[COMMAND]",
        "Possible values:",
        "[possible values:",
        "[default:",
        "[env:",
    ];

    fn gather(command: &Command, texts: &mut BTreeSet<String>) {
        let own = [command.get_about(), command.get_long_about(), command.get_after_help()];
        texts.extend(own.into_iter().flatten().map(ToString::to_string));
        for arg in command.get_arguments() {
            texts.extend([arg.get_help(), arg.get_long_help()].into_iter().flatten().map(ToString::to_string));
            texts.extend(arg.get_possible_values().iter().filter_map(|value| Some(value.get_help()?.to_string())));
            texts.extend(arg.get_help_heading().map(String::from));
            texts.extend(value_name(arg));
        }
        command.get_subcommands().for_each(|command| gather(command, texts));
    }

    #[test]
    fn every_text_has_its_russian_and_none_is_stale() {
        let (mut command, mut texts) = (crate::cli::Cli::command(), BTreeSet::from(FRAME.map(String::from)));
        command.build();
        gather(&command, &mut texts);
        let known: BTreeSet<String> = RUSSIAN.keys().cloned().collect();
        let (lacking, stale): (Vec<_>, Vec<_>) =
            (texts.difference(&known).collect(), known.difference(&texts).collect());
        assert!(lacking.is_empty() && stale.is_empty(), "ru.yaml lacks {lacking:#?} and has no use for {stale:#?}");
    }
}
