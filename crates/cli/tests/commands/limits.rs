//! What the system can deny, and what it allows that others do not.

use lcsubstr_harness::workload::Workload;

use crate::{Sandbox, gzip};

#[test]
fn too_little_address_space_is_a_refusal_and_never_an_abort() {
    let sandbox = Sandbox::new();
    let within = |arguments| sandbox.shell(&format!("ulimit -v 120000; \"$0\" {arguments}"));
    sandbox.write("bomb.gz", gzip(&vec![b'a'; 1 << 20]).repeat(4000));
    sandbox.write("numbers", String::from_iter((0..1_500_000).map(|n| format!("{n}\n"))));

    within("find bomb.gz -s a").is_refusal(&["bomb.gz", "memory limit"]);
    within("find - -s a < /dev/zero").is_refusal(&["standard input", "memory limit"]);
    within("find --unit word numbers -s a").is_refusal(&["numbers", "memory limit"]);
    within("find -a suffix-tree numbers -s a").is_refusal(&["memory", "cope"]);
    within("search 1 numbers").is_refusal(&["too many to list", "--count"]);
    assert_eq!(within("search 1 --count numbers").out, "1450000\n");
    assert_eq!(within("find -o numbers -s x1499999x").out, "1499999\n");
}

#[test]
fn what_fits_in_the_address_space_on_one_thread_fits_on_more() {
    let sandbox = Sandbox::new();
    // The passes start threads on these, and then give way to a suffix array of about 75 MB.
    sandbox.write("a", "abab".repeat(1_000_000));
    sandbox.write("b", "aabb".repeat(1_000_000));
    let mut passed = 0;
    // Somewhere in this range a thread's arena fits, and then leaves too little for the array.
    for mebibytes in (150..=190).step_by(10) {
        let find = |threads| {
            let limit = mebibytes << 10;
            sandbox.shell(&format!("ulimit -v {limit}; \"$0\" find -o a b --threads {threads}"))
        };
        let (one, many) = (find(1), find(4));
        assert_eq!((one.code, &one.out), (many.code, &many.out), "{mebibytes} MiB: {many:?}");
        passed += u32::from(one.code == 0);
    }
    assert!(passed >= 3);
}

/// The system counts the same memory as `ulimit -d` does. So a run that takes more than its limit ends with the
/// allocator's message, and one that keeps to it never does.
#[test]
fn lists_keep_to_a_limit_on_data() {
    let sandbox = Sandbox::new();
    let dna = Workload::RandomDna
        .generate(60, 50, 1)
        .into_iter()
        .map(|one| String::from_utf8(one).unwrap());
    let satellites = dna.enumerate().map(|(index, bases)| bases + &"AT".repeat(10 + 3 * index));
    sandbox.write("satellites.fa", format!(">r\n{}\n", String::from_iter(satellites)));
    sandbox.write("lines", String::from_iter((0..300_000).map(|n| format!("{n}\n"))));
    for command in [
        "repeat --min-length 20 --limit 0 --both-strands satellites.fa",
        "repeat --min-length 20 --limit 0 -o -a suffix-array satellites.fa",
        "matches --min-length 20 --limit 0 --json satellites.fa satellites.fa",
        "pairs --min-length 5 --per-line lines",
        "pairs --min-length 6 --per-line -a suffix-array lines",
    ] {
        let mut codes = Vec::new();
        for mebibytes in [20, 30, 45, 65, 100, 150, 220, 900] {
            let line = format!("ulimit -d {}; \"$0\" {command} > /dev/null", mebibytes << 10);
            let run = sandbox.shell(&line);
            assert!(!run.err.contains("the system denied"), "{line}: {run:?}");
            codes.push(run.code);
        }
        assert!(codes[0] == 2 && codes[codes.len() - 1] < 2, "{command}: {codes:?}");
    }
}

#[test]
fn memory_that_no_estimate_foresaw_ends_in_a_message() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus.toml", vec![b'#'; 40 << 20]);
    // A list of inputs is taken to be small, and is read without a limit.
    let run = sandbox.shell("ulimit -d 30000; \"$0\" report --quick --corpus corpus.toml");
    run.is_refusal(&["out of memory"]);
}

#[test]
fn long_work_stops_when_its_reader_has_gone() {
    let sandbox = Sandbox::new();
    for command in ["compare -s abab -s baba", "check --cases 100000000"] {
        // The loop ends only once the reader has gone.
        let line =
            format!("(trap '' PIPE; while echo 2> /dev/null; do :; done; \"$0\" {command}) | true");
        assert!(sandbox.shell(&line).err.contains("standard output was closed"), "{command}");
    }
}

#[test]
fn a_search_is_judged_whole_and_by_its_pattern() {
    let sandbox = Sandbox::new();
    sandbox.write("equal", vec![b'a'; 20_000_000]);
    let run = "a".repeat(50_000);
    // No single window of this search is hopeless.
    sandbox.refuses(&format!("search -a naive {run}b equal"), &["--force", "would cope"]);
    assert_eq!(sandbox.run(&format!("search -a naive --count b{run} equal")).out, "0\n");
}

#[test]
fn an_unreadable_file_and_a_full_disk_are_named() {
    let sandbox = Sandbox::new();
    sandbox.refuses("find -s a /proc/self/mem", &["/proc/self/mem", "Input/output"]);
    sandbox.refuses("explain -a dp -s a -s a --html /dev/full", &["/dev/full", "No space"]);
    for arguments in ["find -s a -s a", "find -s a -s a --json", "--help", "completions zsh"] {
        let run = sandbox.shell(&format!("\"$0\" {arguments} > /dev/full"));
        run.is_refusal(&["standard output", "No space"]);
    }
}

#[test]
fn pipes_and_paths_that_are_not_utf8_are_read() {
    let sandbox = Sandbox::new();
    sandbox.write("zipped", gzip("\u{FEFF}.tulip".as_bytes()));
    let prepare = r"name=$(printf 'caf\351'); printf tulips > $name; rm -f pipe; mkfifo pipe";
    let run = sandbox.shell(&format!("{prepare}; cat zipped > pipe & \"$0\" find $name pipe"));
    assert_eq!(run.out, "5 characters: \"tulip\"\n  caf\\xe9:1:1\n  pipe:1:2\n");
    let run = sandbox.shell(&format!("{prepare}; \"$0\" explain -a dp $name -s a --html ./$name"));
    run.is_refusal(&["would replace an input"]);
}
