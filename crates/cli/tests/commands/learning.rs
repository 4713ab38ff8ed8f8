//! `explain`, and `check --command`.

use serde_json::{Value, json};

use crate::Sandbox;

#[test]
fn explain_prints_text_json_dot_and_a_page() {
    let sandbox = Sandbox::new();
    let command = "explain -a suffix-tree -s 日本語 -s 本語\"";
    assert!(sandbox.run(command).out.contains("The answer is “本語”"));
    assert!(sandbox.run(&format!("{command} --dot")).out.starts_with("digraph {"));
    let told = sandbox.json(&format!("{command} --html page.html"));
    assert_eq!([&told["algorithm"], &told["length"]], [&json!("suffix-tree"), &json!(2)]);
    assert!(
        told["steps"]
            .as_array()
            .unwrap()
            .iter()
            .all(|one| one["note"].is_string() && one["state"].is_object())
    );
    assert!(std::fs::read_to_string(sandbox.path("page.html")).unwrap().contains("<svg"));
    assert_eq!(sandbox.run("explain -a dp -s a -s b").code, 1);
}

#[test]
fn explain_refuses_what_it_cannot_draw() {
    let sandbox = Sandbox::new();
    sandbox.write("long", "a".repeat(64));
    sandbox.write("short", "a");
    sandbox.refuses("explain -a dp long short", &["65 symbols", "limit is 64"]);
    sandbox.refuses("explain -a dp --dot short short", &["suffix-tree"]);
    sandbox.refuses("explain -a bogosort short short", &["bogosort"]);
    sandbox.refuses("explain -a dp short short --html no/page.html", &["no/page.html"]);
    sandbox.refuses("explain -a dp short short --html ./short", &["replace an input"]);
}

/// The exit code and the JSON for a program that is the shell script `script`.
#[cfg(unix)]
fn check(sandbox: &Sandbox, script: &str, flags: &str) -> (i32, Value) {
    let solve = format!(
        "{:?} find --json \"$@\" | cut -d, -f3 | cut -d: -f2",
        env!("CARGO_BIN_EXE_lcsubstr")
    );
    sandbox.write("my program", format!("solve() {{ {solve}; }}\n{script}"));
    let mut command = sandbox.command(&format!("check --seed 1 --json {flags} --command"));
    let output = command.arg("sh 'my program'").output().unwrap();
    (output.status.code().unwrap(), serde_json::from_slice(&output.stdout).unwrap())
}

#[cfg(unix)]
#[test]
fn a_right_program_passes_and_a_wrong_one_is_shrunk() {
    let sandbox = Sandbox::new();
    let (code, right) = check(&sandbox, "solve $(sed 's/^/-s/')", "--cases 40 --inputs 4");
    assert_eq!((code, &right["cases"], &right["failure"]), (0, &json!(40), &Value::Null));

    let (code, wrong) = check(&sandbox, "solve $(head -2 | sed 's/^/-s/')", "--inputs 3");
    let failure = &wrong["failure"];
    assert_eq!(
        (code, &failure["kind"], &failure["inputs"]),
        (1, &json!("wrong-answer"), &json!(["a", "a", "b"]))
    );
    assert_eq!([&failure["printed"], &failure["length"]], [&json!(1), &json!(0)]);
}

#[cfg(unix)]
#[test]
fn a_program_that_misbehaves_is_named_for_it() {
    let sandbox = Sandbox::new();
    for (script, kind, part) in [
        ("echo oops >&2; exit 3", "crash", "oops"),
        ("kill -SEGV $$", "crash", "SIGSEGV"),
        ("echo hello", "no-length", "hello"),
        ("echo 1", "wrong-answer", "printed 1"),
        ("yes | cat", "flood", "too much"),
    ] {
        let (code, checked) = check(&sandbox, script, "");
        assert_eq!((code, &checked["failure"]["kind"]), (1, &json!(kind)), "{script}");
        assert!(checked["failure"]["message"].as_str().unwrap().contains(part), "{checked}");
    }

    let (code, hung) = check(&sandbox, "(sleep 2; touch survived) & sleep 60", "--timeout 0.1");
    assert_eq!((code, &hung["failure"]["kind"]), (1, &json!("time-out")));
    std::thread::sleep(std::time::Duration::from_millis(2500));
    assert!(!sandbox.path("survived").exists());
}

#[cfg(unix)]
#[test]
fn no_shell_reads_the_command() {
    let sandbox = Sandbox::new();
    let output =
        sandbox.command("check --command").arg("echo $(touch a); touch b > c").output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(["a", "b", "c"].iter().all(|name| !sandbox.path(name).exists()));
    sandbox.refuses("check --command ./missing", &["cannot run", "./missing"]);
    sandbox.refuses("check --command 'open", &["quote"]);
}
