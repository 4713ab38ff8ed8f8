//! The Python package beside other Python libraries. `python_rows.py` does the timing.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use lcsubstr_peers::corpus;

use crate::process::workspace;
use crate::timing::{Outcome, Side};

const PEERS: [&str; 3] = ["cydifflib", "pylcs", "rapidfuzz"];

/// Installs the package and its peers into a virtual environment under `target/`, and times them.
pub(crate) fn measure() -> Result<Vec<Outcome>> {
    let (root, text) = (workspace(), tempfile::NamedTempFile::new()?);
    let environment = root.join("target/python-peers");
    let python = environment.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
    output(Command::new("python3").args(["-m", "venv"]).arg(&environment))?;
    output(
        Command::new(&python)
            .args(["-m", "pip", "install", "--quiet"])
            .args(PEERS)
            .arg(root.join("crates/python")),
    )?;

    std::fs::write(&text, &corpus::bytes("dictionaries")?[1])?;
    let rows = output(
        Command::new(&python).arg(root.join("benches/peers/python_rows.py")).arg(text.path()),
    )?;
    let rows: Vec<(String, Side, Side)> = serde_json::from_slice(&rows)?;
    Ok(rows.into_iter().map(|(label, ours, peer)| Outcome { label, ours, peer }).collect())
}

fn output(command: &mut Command) -> Result<Vec<u8>> {
    let output =
        command.stderr(Stdio::inherit()).output().with_context(|| format!("{command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed");
    Ok(output.stdout)
}
