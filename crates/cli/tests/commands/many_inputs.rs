//! `pairs`, `repeat --min-length`, `--exclude` and `matches --plot`.

use serde_json::{Value, json};

use super::*;

fn essays() -> Sandbox {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("essays")).unwrap();
    sandbox.write("task.txt", "Describe a fox.");
    sandbox.write("essays/a.txt", "Describe a fox.\nIt is quick and brown!");
    sandbox.write("essays/b.txt", "Describe a fox. No.");
    sandbox.write("essays/c.txt", "Mine is quick and brown?");
    sandbox
}

/// The input and the start of each occurrence of each match.
fn places(answer: &Value) -> Value {
    let place = |at: &Value| json!([at["input"], at["start"]]);
    let of_match =
        |one: &Value| Value::from_iter(one["occurrences"].as_array().unwrap().iter().map(place));
    answer["matches"].as_array().unwrap().iter().map(of_match).collect()
}

#[cfg(unix)]
#[test]
fn pairs_are_a_ranked_table() {
    let shown = essays().run("pairs --min-length 10 essays").out;
    let table = "\
longest  first input       shared  second input      shared  passage
     19  essays/a.txt:2:3     50%  essays/c.txt:1:5     79%  \" is quick and brown\"
     15  essays/a.txt:1:1     39%  essays/b.txt:1:1     78%  \"Describe a fox.\"
";
    assert!(shown.starts_with(table), "{shown}");
}

#[test]
fn pairs_follow_the_limit_the_template_and_the_sides() {
    let sandbox = essays();
    let first = sandbox.json("pairs --min-length 10 --limit 1 essays");
    assert_eq!(
        (&first["matches"][0]["covered"], &first["truncated"]),
        (&json!([19, 19]), &json!(true))
    );
    assert_eq!(
        places(&sandbox.json("pairs --min-length 10 essays --exclude task.txt")),
        json!([[[0, 18], [2, 4]]])
    );
    let against = sandbox.json("pairs --min-length 10 --against task.txt essays");
    assert_eq!(places(&against), json!([[[0, 0], [3, 0]], [[1, 0], [3, 0]]]));

    let twice = sandbox.run("pairs --min-length 10 task.txt --against task.txt");
    assert!(twice.err.contains("paired with itself"), "{twice:?}");
    sandbox.write("photo", b"\x89PNG\0\0\0\xFF");
    let mixed = sandbox.run("pairs --unit word --min-length 3 essays photo");
    assert!(mixed.err.contains("count bytes, not words"), "{mixed:?}");

    let none = sandbox.run("pairs --min-length 30 essays --exclude task.txt");
    assert!(none.code == 1 && none.err.contains("--exclude hides nothing"), "{none:?}");
    sandbox.refuses("pairs --min-length 10 task.txt", &["two inputs"]);
    sandbox.refuses("pairs --min-length 10 --against essays", &["--against"]);
    sandbox.refuses("pairs --min-length 0 essays", &["--min-length"]);
    sandbox
        .refuses("pairs --min-length 9 essays --exclude lost", &["lost: there is no such file\n"]);
}

#[test]
fn a_sides_only_sequence_file_gives_an_input_for_each_record() {
    let sandbox = Sandbox::new();
    sandbox.write("reads.fa", ">a\nTTTTTT\n>b\nCAACCGC\n");
    sandbox.write("known.fa", ">x\nGGGGGG\n>y\nTTCGGTTA\n");
    let found = sandbox.json("pairs --min-length 5 --both-strands reads.fa --against known.fa");
    assert_eq!(
        (places(&found), &found["matches"][0]["covered"]),
        (json!([[[1, 1], [3, 2]]]), &json!([5, 5]))
    );
}

#[test]
fn repeats_have_a_count_and_every_occurrence() {
    let sandbox = Sandbox::new();
    let all = sandbox.json("repeat --min-length 2 -s banana -s pan");
    assert_eq!(places(&all), json!([[[0, 1], [0, 3]], [[0, 1], [0, 3], [1, 1]]]));
    assert_eq!(all["matches"][1]["count"], 3);
    let shown = sandbox.run("repeat --min-length 2 --at-least 2 -s banana -s pan").out;
    assert!(shown.starts_with("2 characters: \"an\", 3 times, in 2 of 2 inputs\n"), "{shown}");
    sandbox.refuses("repeat -s banana -s pan", &["--min-length"]);
    sandbox.refuses("repeat --at-least 2 -s banana", &["--min-length"]);
    sandbox.refuses("repeat --min-length 2 --at-least 2 -s banana", &["--at-least"]);
}

#[test]
fn unknown_bases_do_not_repeat_and_a_repeat_is_listed_on_one_strand() {
    let sandbox = Sandbox::new();
    sandbox.write("gaps.fa", format!(">a\nGAT{0}GAT{0}\n", "N".repeat(300)));
    assert_eq!(places(&sandbox.json("repeat --min-length 2 gaps.fa")), json!([[[0, 0], [0, 303]]]));
    let found = sandbox.json("repeat --min-length 5 --both-strands -s T -s AACAG -s AACAG");
    assert_eq!(places(&found), json!([[[1, 0], [2, 0]]]));

    // The first input's inverted repeat comes once. `GGATCC` is its own reverse complement, and no repeat.
    sandbox.write("inverted.fa", ">a\nAACAGNGGATCCNCTGTT\n");
    let found = sandbox.json("repeat --min-length 5 --limit 1 --both-strands inverted.fa");
    assert_eq!((places(&found), &found["truncated"]), (json!([[[0, 0], [0, 13]]]), &Value::Null));
}

#[test]
fn the_dot_plot_has_a_colour_for_each_strand_and_replaces_no_input() {
    let sandbox = Sandbox::new();
    sandbox.write("<a>&.fa", ">a\nAACAGTTTCC\n");
    sandbox.write("b.fa", ">b\nAACAGGGAAA\n");
    assert_eq!(
        sandbox.run("matches --min-length 5 --both-strands --plot p.svg <a>&.fa b.fa").code,
        0
    );
    let svg = fs::read_to_string(sandbox.path("p.svg")).unwrap();
    // One line rises from the corner to the middle, and one falls from the top to half height.
    for part in [
        "&lt;a&gt;&amp;.fa",
        "d=\"M560 3080l1360 -1360\"",
        "d=\"M1920 360l1360 1360\"",
        "reverse strand: 1",
    ] {
        assert!(svg.contains(part), "{part} in {svg}");
    }
    sandbox.refuses(
        "matches --min-length 5 --plot p.svg --exclude p.svg -s a -s b",
        &["replace an input"],
    );
    sandbox.refuses("matches --min-length 5 --plot p.png -s a -s b", &["SVG"]);
}

#[test]
fn counting_in_pieces_gives_what_reading_whole_gives() {
    let sandbox = Sandbox::new();
    let long = "aaa cafe\u{301} caf\u{e9} cafe\r\n".repeat(20_000);
    for contents in [
        long.clone().into_bytes(),
        long.replace('\n', "").into(),
        [long.as_bytes(), b"\0caf\xE9"].concat(),
        format!("{}cafe", "aaa\n".repeat(1 << 15)).into(),
        format!(">cafe\n{}", "ACGTAA\n".repeat(50)).into(),
        gzip(b"aaaa cafe"),
        Vec::new(),
    ] {
        sandbox.write("file", contents);
        for pattern in ["aa", "cafe", "cafe\u{301}"] {
            let [quick, whole] = ["", "-a ext-kmp"]
                .map(|flag| sandbox.run(&format!("search --count {flag} {pattern} file")));
            assert_eq!((quick.code, quick.out, quick.err), (whole.code, whole.out, whole.err));
        }
    }
}
