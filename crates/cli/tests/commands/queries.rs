use lcsubstr::query::{QueryKind, solvers};
use lcsubstr_harness::workload::Workload;
use serde_json::{Value, json};

use crate::Sandbox;

/// Each match as its text and the (input, start) of its occurrences.
fn brief(answer: &Value) -> Value {
    let places = |found: &Value| -> Value {
        let occurrences = found["occurrences"].as_array().unwrap().iter();
        occurrences.map(|at| json!([at["input"], at["start"]])).collect()
    };
    answer["matches"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| json!([one["text"], places(one)]))
        .collect()
}

#[test]
fn every_solver_answers_its_command() {
    let sandbox = Sandbox::new();
    let listed = sandbox.json("list");
    for solver in solvers() {
        let (command, right) = match solver.kind() {
            QueryKind::All => (
                "find --all -s owl-cat -s cat+owl",
                json!([["owl", [[0, 0], [1, 4]]], ["cat", [[0, 4], [1, 0]]]]),
            ),
            QueryKind::AtLeast => (
                "find --at-least 2 --all -s hahaha.ox -s hat -s fox",
                json!([["ha", [[0, 0], [1, 0]]], ["ox", [[0, 7], [2, 1]]]]),
            ),
            QueryKind::Search => {
                ("search éé -s ééé -s e -s .éé", json!([["éé", [[0, 0], [0, 1], [2, 1]]]]))
            }
            QueryKind::Repeat => ("repeat -s banana", json!([["ana", [[0, 1], [0, 3]]]])),
            QueryKind::Palindrome => {
                ("palindrome -s 本日は日本だ", json!([["本日は日本", [[0, 0]]]]))
            }
            _ => (
                "matches --min-length 3 -s red+green -s green-red",
                json!([["green", [[0, 4], [1, 0]]], ["red", [[0, 0], [1, 6]]]]),
            ),
        };
        let answer = sandbox.json(&format!("{command} -a {}", solver.name()));
        assert_eq!((&answer["algorithm"], brief(&answer)), (&json!(solver.name()), right));
        assert_eq!(sandbox.json(command)["matches"], answer["matches"]);

        let mut entries = listed["algorithms"].as_array().unwrap().iter();
        let entry = entries.find(|entry| entry["name"] == solver.name()).unwrap();
        assert!(entry["queries"].as_array().unwrap().contains(&json!(solver.kind().name())));
    }
}

#[test]
fn senseless_queries_say_what_would_work() {
    let sandbox = Sandbox::new();
    sandbox.refuses("find --at-least 0 -s a -s a", &["--at-least", "from 1 to 2"]);
    sandbox.refuses("find --at-least 3 -s a -s a", &["--at-least", "from 1 to 2"]);
    sandbox.refuses("matches --min-length 0 -s a -s a", &["--min-length", "1 or more"]);
    sandbox.refuses("matches --min-length 1 -s a -s a -s a", &["two inputs, not 3"]);
    sandbox.refuses("repeat -s a -s a", &["one input, not 2"]);
    sandbox.refuses("palindrome -s a -a dp", &["palindrome", "manacher"]);
    sandbox.refuses("find --all -s a -s a -a hash", &["all", "sieve"]);
    sandbox.refuses("search a", &["no inputs"]);
    let empty = sandbox.command("search -s a").arg("").output().unwrap();
    assert_eq!(empty.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&empty.stderr).contains("pattern is empty"));
}

#[test]
fn a_count_of_zero_is_exit_1() {
    let sandbox = Sandbox::new();
    for (pattern, printed, code) in [("aa", "3\n", 0), ("é", "0\n", 1)] {
        let run = sandbox.run(&format!("search {pattern} --count -s aaa -s aa"));
        assert_eq!((run.out.as_str(), run.code), (printed, code));
    }
}

#[test]
fn a_cut_list_says_so() {
    let sandbox = Sandbox::new();
    let cut = sandbox.run("matches --min-length 1 --limit 2 -s aa -s aa --json");
    assert!(cut.out.contains("\"truncated\":true") && cut.err.contains("--limit 0"), "{cut:?}");
    for limit in [3, 0] {
        let whole = sandbox.json(&format!("matches --min-length 1 --limit {limit} -s aa -s aa"));
        assert_eq!((whole["matches"].as_array().unwrap().len(), whole.get("truncated")), (3, None));
    }
}

#[test]
fn a_limit_tames_a_quadratic_answer_and_no_limit_is_refused() {
    let sandbox = Sandbox::new();
    for (name, input) in ["a", "b"].into_iter().zip(Workload::RandomBinary.generate(2, 100_000, 1))
    {
        sandbox.write(name, input);
    }
    let command = "matches a b --min-length 1 --max-memory 32M";
    let by_array = sandbox.json(&format!("{command} -a suffix-array"));
    assert_eq!(by_array["matches"], sandbox.json(command)["matches"]);
    sandbox.refuses(&format!("{command} --limit 0"), &["more matches than fit"]);
}

#[test]
fn every_occurrence_points_into_the_stored_file() {
    let sandbox = Sandbox::new();
    let text = "\u{FEFF}e\u{301}t\r\n日ét\rét".repeat(3000);
    let stored = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    sandbox.write("wide.txt", &stored);
    let answer = sandbox.json("search ét wide.txt");
    assert_eq!(answer["count"], 9000);
    for (index, at) in answer["matches"][0]["occurrences"].as_array().unwrap().iter().enumerate() {
        let [start, end] = ["byte_start", "byte_end"].map(|key| at[key].as_u64().unwrap() as usize);
        let units = stored[start..end].as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit));
        let spelling = if index % 3 == 0 { "e\u{301}t" } else { "ét" };
        assert_eq!(String::from_utf16(&Vec::from_iter(units)).unwrap(), spelling);
        assert_eq!(at["line"], 1 + index / 3 * 2 + index % 3);
    }
}

#[test]
fn unknown_bases_and_the_ends_of_records_match_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("genome.fa", ">one\nGATNNNNNNNNCCAT\n>two\ntaccGATNT\n");
    sandbox.write("other.fa", ">three\nGG\n");
    let text = |command: &str| sandbox.run(&format!("{command} -o")).out;
    assert_eq!(text("repeat genome.fa"), "GAT\n");
    assert_eq!(text("palindrome genome.fa"), "CC\n");
    assert_eq!(text("find --at-least 1 genome.fa other.fa"), "taccGAT\n");
    assert_eq!(sandbox.run("search TN genome.fa").code, 1);
    assert_eq!(sandbox.run("search ATTA genome.fa other.fa").code, 1);
    assert_eq!(brief(&sandbox.json("search gat genome.fa")), json!([["GAT", [[0, 0], [1, 4]]]]));
}

#[test]
fn a_pattern_that_may_be_meant_otherwise_gets_a_note() {
    let sandbox = Sandbox::new();
    sandbox.write("genome.fa", format!(">g\n{}GAATCGGRCC\n", "ACGT".repeat(10)));
    sandbox.write("prose", "GANTC is in genome.fa");
    for (arguments, count, note) in [
        ("GANTC genome.fa", 0, "N does not stand for several bases"),
        ("ggrcc genome.fa", 1, "IUPAC"),
        ("GAATC genome.fa", 1, ""),
        ("GANTC prose", 1, ""),
        ("genome.fa prose", 1, "--against"),
    ] {
        let run = sandbox.run(&format!("search --count {arguments}"));
        assert_eq!(run.out, format!("{count}\n"), "{arguments}");
        assert!(
            run.err.contains(note) && run.err.is_empty() == note.is_empty(),
            "{arguments}: {run:?}"
        );
    }
}
