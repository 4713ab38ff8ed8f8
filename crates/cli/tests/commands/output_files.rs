//! The files that `--plot` and `--html` write.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::Sandbox;

const COMMANDS: [&str; 3] = [
    "matches --min-length 2 -s abab -s baba --plot",
    "compare -a dp -s abab -s baba --plot",
    "explain -a dp -s abab -s baba --html",
];

#[test]
fn a_write_that_fails_leaves_the_earlier_file() {
    for (command, name) in COMMANDS.into_iter().zip(["out.svg", "out.svg", "out.html"]) {
        let sandbox = Sandbox::new();
        sandbox.write(name, "earlier");
        let run = sandbox.shell(&format!("trap '' XFSZ; ulimit -f 1; \"$0\" {command} {name}"));
        assert!(run.code == 2 && run.err.contains(name), "{run:?}");
        assert_eq!(fs::read_to_string(sandbox.path(name)).unwrap(), "earlier");
        assert_eq!(fs::read_dir(sandbox.path(".")).unwrap().count(), 1);
    }
}

#[test]
fn links_permissions_pipes_and_standard_output_keep_working() {
    let (sandbox, command) = (Sandbox::new(), COMMANDS[0]);
    let is_chart = |name| fs::read_to_string(sandbox.path(name)).unwrap().contains("</svg>");
    fs::create_dir(sandbox.path("folder")).unwrap();
    for name in ["private.svg", "first name"] {
        sandbox.write(name, "earlier");
    }
    fs::set_permissions(sandbox.path("private.svg"), PermissionsExt::from_mode(0o600)).unwrap();
    symlink("../private.svg", sandbox.path("folder/link.svg")).unwrap();
    symlink("new", sandbox.path("dangling.svg")).unwrap();
    fs::hard_link(sandbox.path("first name"), sandbox.path("second.svg")).unwrap();
    for (name, target) in
        [("folder/link.svg", "private.svg"), ("dangling.svg", "new"), ("second.svg", "first name")]
    {
        assert_eq!(sandbox.run(&format!("{command} {name}")).code, 0);
        assert!(is_chart(target), "{name}");
    }
    assert!(sandbox.path("folder/link.svg").is_symlink());
    assert_eq!(sandbox.path("private.svg").metadata().unwrap().permissions().mode() & 0o777, 0o600);

    for line in [
        format!("\"$0\" {command} /dev/stdout"),
        format!("\"$0\" {command} /dev/stdout > both; cat both"),
        format!("mkfifo pipe; cat pipe & \"$0\" {command} pipe; wait"),
    ] {
        let printed = sandbox.shell(&line).out;
        assert!(printed.contains("<svg") && printed.contains("3 characters"), "{line}: {printed}");
    }
}
