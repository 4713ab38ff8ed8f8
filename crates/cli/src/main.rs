//! The `lcsubstr` command.

mod allocator;
mod answer;
mod commands;
mod help;
mod inputs;
mod program;
mod progress;
mod resources;
mod terminal;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::allocator::Allocator;
use crate::commands::{Command, Verdict};

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// The exit code of any error.
const FAILURE: u8 = 2;

/// Find the longest common substring, and compare the algorithms that do.
#[derive(Parser)]
#[command(name = "lcsubstr", version, after_help = help::MAIN)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    match run() {
        Ok(Verdict::Yes) => ExitCode::SUCCESS,
        Ok(Verdict::No) => ExitCode::from(1),
        Err(error) => {
            terminal::error(&format!("{error:#}"));
            ExitCode::from(FAILURE)
        }
    }
}

fn run() -> Result<Verdict> {
    match Cli::try_parse() {
        Ok(cli) => cli.command.run(),
        Err(misuse) if misuse.use_stderr() => misuse.exit(),
        // clap would report success even if the help could not be written.
        Err(help) => {
            terminal::print(|out| write!(out, "{}", help.render().ansi())).map(|()| Verdict::Yes)
        }
    }
}
