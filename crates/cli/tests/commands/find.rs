use lcsubstr::Find;
use lcsubstr_harness::workload::Workload;
use serde_json::json;

use crate::{Sandbox, gzip};

#[test]
fn every_algorithm_prints_the_same_json() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "é\nxabxac");
    for name in lcsubstr::algorithms().iter().map(|algorithm| algorithm.name()) {
        let expected = json!({
            "unit": "char", "algorithm": name, "length": 4,
            "matches": [{"text": "abxa", "length": 4, "occurrences": [
                {"input": 0, "name": "a.txt",
                 "start": 3, "byte_start": 4, "byte_end": 8, "line": 2, "column": 2},
                {"input": 1, "name": "(string 1)",
                 "start": 3, "byte_start": 3, "byte_end": 7, "line": 1, "column": 4},
            ]}],
        });
        assert_eq!(sandbox.json(&format!("find a.txt -s abcabxabcd -a {name}")), expected);
    }
}

#[test]
fn the_sieve_is_the_default_on_any_number_of_threads() {
    let sandbox = Sandbox::new();
    for (name, input) in ["a", "b"].into_iter().zip(Workload::RandomDna.generate(2, 400_000, 1)) {
        sandbox.write(name, input);
    }
    let expected = &sandbox.json("find a b -a suffix-automaton")["matches"];
    for threads in [1, 2, 7] {
        let answer = sandbox.json(&format!("find a b --threads {threads}"));
        assert_eq!((&answer["algorithm"], &answer["matches"]), (&json!("sieve"), expected));
    }
}

#[test]
fn inputs_are_numbered_in_command_line_order() {
    let sandbox = Sandbox::new();
    sandbox.write("file", "22 11");
    assert_eq!(sandbox.run_with_input("find -o -s 11-22 file -", "22.11").out, "11\n");
    assert_eq!(sandbox.run_with_input("find -o - -s 11-22 file", "22.11").out, "22\n");
}

#[test]
fn zipped_fasta_is_compared_by_its_bases() {
    let sandbox = Sandbox::new();
    sandbox.write("reads", gzip(b">one first\nGATT\naca\n>two\nCCTTACAGG\n"));
    let found = &sandbox.json("find reads")["matches"][0];
    assert_eq!(found["length"], 5);
    let second = &found["occurrences"][1];
    assert_eq!([&second["record"], &second["start"]], [&json!("two"), &json!(2)]);
}

#[test]
fn raw_bytes_come_with_hex_and_never_reach_the_terminal() {
    let sandbox = Sandbox::new();
    sandbox.write("a", b"1\x1b[2J\xff\x002");
    sandbox.write("b", b"3\x1b[2J\xff\x004");
    assert_eq!(sandbox.json("find --unit byte a b")["matches"][0]["hex"], "1b5b324aff00");
    let shown = sandbox.run("find --unit byte a b").out;
    assert!(shown.starts_with("6 bytes") && !shown.contains(['\x1b', '\0']), "{shown:?}");
}

#[test]
fn nothing_in_common_is_exit_1() {
    let run = Sandbox::new().run("find -s abc -s xyz --json");
    let answer: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((run.code, &answer["length"], &answer["matches"]), (1, &json!(0), &json!([])));
}

#[test]
fn errors_name_their_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("cut.gz", b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x4b\x4c");
    sandbox.refuses("find -s a missing.txt", &["missing.txt"]);
    sandbox.refuses("find -s a cut.gz", &["cut.gz", "gzip"]);
    std::fs::create_dir(sandbox.path("hollow")).unwrap();
    sandbox.refuses("find -s a hollow", &["hollow", "no files"]);
    sandbox.refuses("find -s a", &["two inputs", "-s TEXT"]);
    sandbox.refuses("find -s a -s b -a bogosort", &["bogosort", "suffix-tree"]);
    sandbox.refuses("find -s a -s b --threads 0", &["--threads"]);
}

#[test]
fn too_much_time_or_memory_is_refused_with_a_way_out() {
    let sandbox = Sandbox::new();
    let mut inputs = Workload::Fibonacci.generate(2, 1_000_000, 1);
    for (name, input) in ["x", "y"].into_iter().zip(&mut inputs) {
        input.iter_mut().step_by(499).for_each(|symbol| *symbol = name.as_bytes()[0]);
        sandbox.write(name, input);
    }
    sandbox.refuses("find x y -a naive", &["--force", "-a sieve would cope"]);
    sandbox.refuses("find x y -a suffix-tree --max-memory 30M", &["memory", "-a sieve may cope"]);
    sandbox.refuses("find x y --max-memory 3M", &["sieve needs at least", "the limit is 3.0 MiB"]);
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("long", "line\n".repeat(200_000));
    let mut child = sandbox.command("find -o long long").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
