//! The `lcsubstr` command.
//!
//! # Map of the source
//!
//! `commands/` has a file for each command, with its flags. A command that answers a question takes
//! these steps, which `commands/query.rs` bundles:
//!
//! 1. `inputs` reads the files and strings, through the crate `lcsubstr-input`.
//! 2. The library's `Finder` answers, within the limits from `resources`. Everything that decides the answer is
//!    there, and not in this crate. `progress` shows a spinner meanwhile.
//! 3. `answer/` formats the matches as text or JSON.
//! 4. `terminal` prints, and `exit` has the exit codes.
//!
//! `check` and `compare` call the crate `lcsubstr-harness`, `report` calls `lcsubstr-report` as well, and
//! `explain` calls `lcsubstr-explain`.
//!
//! `comparison/` runs the algorithms for `compare`, and `real_inputs` finds the files for `report`.
//! `programs` has the flags of `--command`, whose programs the crate `lcsubstr-judge` runs. `output_file` keeps a page or a
//! chart from replacing the wrong file. `help` has the examples of `--help`, and `allocator` turns a failed
//! allocation into a message.

mod allocator;
mod answer;
mod commands;
mod comparison;
mod exit;
mod help;
mod inputs;
mod output_file;
mod programs;
mod progress;
mod real_inputs;
mod resources;
mod terminal;

use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use crate::allocator::Allocator;
use crate::commands::Command;
use crate::exit::Exit;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// Find the longest common substring, and compare the algorithms that do.
#[derive(Parser)]
#[command(name = "lcsubstr", version, after_help = help::MAIN)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let exit = run().unwrap_or_else(|error| {
        terminal::error(&format!("{error:#}"));
        Exit::Error
    });
    ExitCode::from(exit as u8)
}

fn run() -> Result<Exit> {
    match Cli::try_parse() {
        Ok(cli) => cli.command.run(Cli::command),
        Err(misuse) if misuse.use_stderr() => misuse.exit(),
        // clap would report success even if the help could not be written.
        Err(help) => {
            terminal::print(|out| write!(out, "{}", help.render().ansi())).map(|()| Exit::Success)
        }
    }
}
