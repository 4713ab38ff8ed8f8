//! What changes on a terminal.

use std::fs::File;
use std::io::Read;

use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

use crate::Sandbox;

/// The side to read, and the side for the program.
fn terminal() -> (File, File) {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let screen = openpt(flags).unwrap();
    unlockpt(&screen).unwrap();
    let program = ioctl_tiocgptpeer(&screen, flags).unwrap();
    (screen.into(), program.into())
}

fn shown(arguments: &str, no_color: &str) -> String {
    let (sandbox, (mut screen, program)) = (Sandbox::new(), terminal());
    let mut command = sandbox.command(arguments);
    command.env_clear().env("TERM", "xterm").env("NO_COLOR", no_color).stdout(program);
    assert!(command.status().unwrap().success());
    drop(command);
    let mut text = Vec::new();
    // A terminal ends with an error.
    screen.read_to_end(&mut text).unwrap_err();
    String::from_utf8(text).unwrap()
}

#[test]
fn colour_needs_a_terminal_and_yields_to_no_color() {
    for arguments in ["find -s ab -s b", "list", "--help"] {
        assert!(shown(arguments, "").contains('\x1b'), "{arguments}");
        assert!(!shown(arguments, "1").contains('\x1b'), "{arguments}");
        assert!(!Sandbox::new().run(arguments).out.contains('\x1b'), "{arguments}");
    }
}

#[test]
fn bare_text_is_escaped_only_on_a_terminal() {
    let arguments = "find -o -s \x1b[2J -s \x1b[2J";
    assert_eq!(shown(arguments, ""), "\\u{1b}[2J\r\n");
    assert_eq!(Sandbox::new().run(arguments).out, "\x1b[2J\n");
}

#[test]
fn a_long_wait_shows_progress() {
    let (sandbox, (screen, program)) = (Sandbox::new(), terminal());
    let mut command = sandbox.command("find - -s a");
    let mut child = command.env("TERM", "xterm").stderr(program).spawn().unwrap();
    drop(command);
    // The input stays open until there is a sign, or until it is clear that none will come.
    let (input, (seen, waited)) = (child.stdin.take(), std::sync::mpsc::channel::<()>());
    std::thread::spawn(move || (waited.recv_timeout(std::time::Duration::from_secs(60)), input).0);
    let mut sign = String::new();
    let _ = (&screen).take(16).read_to_string(&mut sign);
    drop(seen);
    assert!(sign.contains("reading"), "{sign:?}");
    assert_eq!(child.wait().unwrap().code(), Some(1));
}
