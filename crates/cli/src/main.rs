//! The `lcsubstr` command.

#![forbid(unsafe_code)]

mod answer;
mod commands;
mod inputs;
mod program;
mod resources;
mod terminal;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use lcsubstr_harness::CountingAllocator;

use crate::commands::{Command, Verdict};

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

/// Find the longest common substring, and compare the algorithms that do.
#[derive(Parser)]
#[command(name = "lcsubstr", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  lcsubstr find draft.txt final.txt          the longest shared passage
  lcsubstr find -s xabxa -s babxba --json    on strings, for a program
  lcsubstr find --at-least 3 *.txt           the longest passage in three files
  lcsubstr matches --min-length 50 a b       every shared passage
  lcsubstr compare a.fa.gz b.fa.gz           every algorithm's time and memory
  lcsubstr explain -a dp -s abab -s baba     an algorithm, step by step
  lcsubstr check --command ./my-solution     test your own program
  lcsubstr report --quick --out /tmp/report  charts, in under 20 seconds

Exit status: 0 found or agreed, 1 nothing found or a disagreement, 2 an error.";

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(Verdict::Yes) => ExitCode::SUCCESS,
        Ok(Verdict::No) => ExitCode::from(1),
        Err(error) => {
            // With standard error gone too, the exit code is all that can be said.
            let _ = writeln!(io::stderr(), "error: {}", terminal::lines(&format!("{error:#}")));
            ExitCode::from(2)
        }
    }
}
