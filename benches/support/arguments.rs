//! What the command line asks for. criterion reads it too, but does not share what it has read.

use std::{env, process};

use regex::Regex;

/// criterion's flags that take no value. A word after any other flag is its value, and not the filter.
const SWITCHES: &str = "--bench --test --list --exact --quick --quiet --verbose -v --noplot -n \
    --discard-baseline --ignored --include-ignored --nocapture --show-output";

pub(super) struct Arguments {
    words: Vec<String>,
    filter: Option<Regex>,
}

impl Arguments {
    pub(super) fn from_env() -> Self {
        let words = Vec::from_iter(env::args().skip(1));
        let takes_value = |flag: &str| {
            let is_whole = flag.len() == 2 || flag.starts_with("--") && !flag.contains('=');
            flag.starts_with('-') && is_whole && !SWITCHES.split(' ').any(|switch| switch == flag)
        };
        let is_filter = |&index: &usize| {
            !words[index].starts_with('-') && (index == 0 || !takes_value(&words[index - 1]))
        };
        let filter = (0..words.len()).find(is_filter).map(|index| {
            let pattern = match words.iter().any(|word| word == "--exact") {
                true => format!("^{}$", regex::escape(&words[index])),
                false => words[index].clone(),
            };
            Regex::new(&pattern).unwrap_or_else(|error| {
                eprintln!("error: the filter is not a regular expression: {error}");
                process::exit(2)
            })
        });
        Self { words, filter }
    }

    pub(super) fn has(&self, flag: &str) -> bool {
        self.words.iter().any(|word| word.split('=').next() == Some(flag))
    }

    /// The name of the baseline to compare with.
    pub(super) fn baseline(&self) -> Option<&str> {
        let after_flag =
            self.words.iter().skip_while(|word| *word != "--baseline" && *word != "-b");
        let joined = self.words.iter().find_map(|word| word.strip_prefix("--baseline="));
        joined.or(after_flag.map(String::as_str).nth(1))
    }

    /// Whether benchmarks are timed, and not only listed or run once as a test.
    pub(super) fn is_timing(&self) -> bool {
        self.has("--bench") && !self.has("--test") && !self.has("--list")
    }

    /// Whether this is the plain command, which times only the usual benchmarks.
    pub(super) fn is_plain(&self) -> bool {
        self.filter.is_none() && self.is_timing()
    }

    pub(super) fn matches(&self, name: &str) -> bool {
        self.filter.as_ref().is_none_or(|filter| filter.is_match(name))
    }
}
