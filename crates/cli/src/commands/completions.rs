use anyhow::Result;
use clap::builder::PossibleValuesParser;
use clap::{Arg, CommandFactory};
use clap_complete::Shell;

use super::{Verdict, list};
use crate::{Cli, terminal};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The shell to write a script for
    shell: Shell,
}

pub(super) fn run(args: &Args) -> Result<Verdict> {
    // Only here: when parsing, the registries' own errors say more than clap's would.
    let offer_names = |arg: Arg| match arg.get_long() {
        Some("algorithm") => {
            arg.value_parser(PossibleValuesParser::new(list::entries().iter().map(|one| one.name)))
        }
        _ => arg,
    };
    let mut command = Cli::command().mut_subcommands(|command| command.mut_args(offer_names));
    // The generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "lcsubstr", &mut script);
    terminal::print_raw(|out| out.write_all(&script))?;
    Ok(Verdict::Yes)
}
