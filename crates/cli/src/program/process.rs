//! Runs a program once, however it behaves.
//!
//! Its streams are temporary files, not pipes. So it cannot block us by never reading, nor by leaving
//! a child behind that holds them open.

use std::fmt;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::process::{Child, Command, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::sleep;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use signal_hook::consts::{SIGINT, SIGTERM};

/// More output than this is a flood. Standard error may hold more, since people debug there.
const MAX_OUTPUT: [u64; 2] = [4 << 20, 64 << 20];

/// How much of a stream is shown.
const EXCERPT: u64 = 400;

pub(crate) struct Program {
    words: Vec<String>,
    timeout: Duration,
    is_interrupted: Arc<AtomicBool>,
}

pub(crate) enum Fault {
    Wrong(usize),
    /// With the end of its standard error.
    Crashed(ExitStatus, String),
    /// With the start of its output.
    NoLength(String),
    TimedOut(Duration),
    Flooded,
}

impl Fault {
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Wrong(_) => "wrong-answer",
            Self::Crashed(..) => "crash",
            Self::NoLength(_) => "no-length",
            Self::TimedOut(_) => "time-out",
            Self::Flooded => "flood",
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Wrong(said) => write!(f, "wrong answer: the program printed {said}"),
            Self::Crashed(status, errors) if errors.is_empty() => write!(f, "crash: {status}"),
            Self::Crashed(status, errors) => {
                write!(f, "crash: {status}, after this on standard error:\n{errors}")
            }
            Self::NoLength(output) => {
                write!(f, "no length: the output must start with a number, and is {output:?}")
            }
            Self::TimedOut(limit) => write!(f, "time-out: the program was stopped after {limit:?}"),
            Self::Flooded => write!(f, "flood: the program was stopped for too much output"),
        }
    }
}

impl Program {
    /// `command` is split into words as a shell would, but nothing in it is expanded.
    pub(crate) fn new(command: &str, timeout: Duration) -> Result<Self> {
        let words = shlex::split(command).context("--command has a quote that is not closed")?;
        ensure!(!words.is_empty(), "--command is empty; name a program");
        // The program gets a process group of its own, which Ctrl-C does not reach.
        let is_interrupted = Arc::default();
        for signal in [SIGINT, SIGTERM] {
            signal_hook::flag::register(signal, Arc::clone(&is_interrupted))?;
        }
        Ok(Self { words, timeout, is_interrupted })
    }

    /// The length that the program prints for `inputs`. The outer error is ours, the inner one its.
    pub(crate) fn run(&self, inputs: &[&[u8]]) -> Result<Result<usize, Fault>> {
        let scratch = || tempfile::tempfile().context("cannot make a temporary file");
        let (mut input, mut streams) = (scratch()?, [scratch()?, scratch()?]);
        input.write_all(&[inputs.join(&b'\n'), vec![b'\n']].concat())?;
        input.rewind()?;

        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).stdin(input);
        command.stdout(streams[0].try_clone()?).stderr(streams[1].try_clone()?);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child =
            command.spawn().with_context(|| format!("cannot run {:?}", self.words[0]))?;
        let ending = self.watch(&mut child, &streams);
        kill_with_descendants(&mut child);

        Ok(match ending? {
            Err(fault) => Err(fault),
            Ok(status) if !status.success() => {
                let start = streams[1].metadata()?.len().saturating_sub(EXCERPT);
                Err(Fault::Crashed(status, excerpt(&mut streams[1], start)?))
            }
            Ok(_) => {
                let output = excerpt(&mut streams[0], 0)?;
                let length = output.split_whitespace().next().and_then(|word| word.parse().ok());
                length.ok_or(Fault::NoLength(output))
            }
        })
    }

    fn watch(&self, child: &mut Child, streams: &[File; 2]) -> Result<Result<ExitStatus, Fault>> {
        let start = Instant::now();
        loop {
            if self.is_interrupted.load(Ordering::Relaxed) {
                bail!("interrupted");
            }
            let status = child.try_wait()?;
            for (stream, limit) in streams.iter().zip(MAX_OUTPUT) {
                if stream.metadata()?.len() > limit {
                    return Ok(Err(Fault::Flooded));
                }
            }
            match (status, start.elapsed()) {
                (Some(status), _) => return Ok(Ok(status)),
                (None, elapsed) if elapsed > self.timeout => {
                    return Ok(Err(Fault::TimedOut(self.timeout)));
                }
                // Often enough to time it within a few percent.
                (None, elapsed) => sleep(
                    (elapsed / 50).clamp(Duration::from_micros(200), Duration::from_millis(10)),
                ),
            }
        }
    }
}

/// Each of these fails only if there is nothing left to end.
fn kill_with_descendants(child: &mut Child) {
    #[cfg(unix)]
    {
        use rustix::process::{Pid, Signal, kill_process_group};
        let _ = kill_process_group(Pid::from_child(child), Signal::KILL);
    }
    let _ = child.kill();
    let _ = child.wait();
}

fn excerpt(stream: &mut File, start: u64) -> io::Result<String> {
    let mut bytes = Vec::new();
    stream.seek(SeekFrom::Start(start))?;
    stream.take(EXCERPT).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').trim().to_owned())
}
