//! Holds every listing and every solution to the oracle.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use lcsubstr::Find;
use lcsubstr_course::speedups::{COMPARISONS, Listing};
use lcsubstr_course::{
    compile, edited, entries, in_repository, listing, python_listings, read, run, stem,
};
use lcsubstr_harness::samples::{hash_collision, slices};
use lcsubstr_harness::workload::Workload;

use crate::problems::Problem;

/// Overflow is checked, since a student's first build checks it too.
pub(crate) fn rust_program(source: &str, opt_level: u8) -> Command {
    let flags = [&format!("-Copt-level={opt_level}"), "-Coverflow-checks=on"];
    Command::new(compile(source, &flags, Path::new(env!("CARGO_TARGET_TMPDIR"))))
}

pub(crate) fn as_input(lines: &[String]) -> String {
    lines.iter().map(|line| format!("{line}\n")).collect()
}

fn check(name: &str, mut command: Command) {
    let problem = Problem::of(name);
    for lines in problem.cases() {
        let printed = run(&mut command, &as_input(&lines));
        assert_eq!(printed, Ok(problem.right_output(&lines)), "{name} on {lines:?}");
    }
}

/// A listing's input may come from Windows, or lack its last line's end.
fn check_line_ends(name: &str, mut command: Command) {
    let lines = ["abab", "bab"].map(String::from);
    let lines = &lines[..if Problem::of(name) == Problem::Palindrome { 1 } else { 2 }];
    for input in [lines.join("\n"), lines.join("\r\n") + "\r\n"] {
        assert_eq!(run(&mut command, &input), Ok(Problem::of(name).right_output(lines)), "{name}");
    }
    assert_eq!(run(&mut command, "").as_deref(), Ok("0\n"), "{name} without input");
}

#[test]
fn the_rust_listings_are_right() {
    for path in python_listings() {
        let (name, source) = (stem(&path), read(&path.with_extension("rs")));
        check(name, rust_program(&source, 1));
        check_line_ends(name, rust_program(&source, 1));
    }
}

fn python_interpreter() -> String {
    // `python3` may be a version manager's script, which is too slow to start thousands of times.
    let mut command = Command::new("python3");
    run(command.args(["-c", "import sys; print(sys.executable)"]), "")
        .unwrap()
        .trim_end()
        .to_owned()
}

/// The value of `PYTHONPATH` with which a solution finds the listings.
fn listing_folders() -> OsString {
    env::join_paths(python_listings().iter().filter_map(|path| path.parent())).unwrap()
}

#[test]
#[ignore = "needs Python, and the path of the command in LCSUBSTR"]
fn each_solution_passes_the_command_that_its_exercise_gives() {
    let interpreter = python_interpreter();
    for path in entries(&in_repository("docs/course/solutions")) {
        let Some(flags) = Problem::of(stem(&path)).check_flags() else { continue };
        let program = shlex::try_join([&interpreter, "-S", "-B", path.to_str().unwrap()]).unwrap();
        let mut check = Command::new(env::var_os("LCSUBSTR").expect("LCSUBSTR is set"));
        check.args([
            "check",
            "--seed",
            "1",
            "--cases",
            "20",
            "--timeout",
            "1",
            "--command",
            &program,
        ]);
        let output =
            check.args(flags.split(' ')).env("PYTHONPATH", listing_folders()).output().unwrap();
        assert!(
            output.status.success(),
            "{}: {}",
            stem(&path),
            String::from_utf8_lossy(&output.stdout)
        );
    }
}

#[test]
#[ignore = "needs Python"]
fn the_python_listings_and_solutions_are_right() {
    let (listings, folders, interpreter) =
        (python_listings(), listing_folders(), python_interpreter());
    let python = |path: &Path| {
        let mut command = Command::new(&interpreter);
        // -S leaves out installed packages, which no listing may need. -B writes no cache.
        command.args(["-S", "-B", "-X", "utf8"]).arg(path);
        command
    };
    for path in &listings {
        check(stem(path), python(path));
        check_line_ends(stem(path), python(path));
    }
    for path in entries(&in_repository("docs/course/solutions")) {
        let mut command = python(&path);
        command.env("PYTHONPATH", &folders);
        check(stem(&path), command);
    }
}

/// A listing that turned quadratic would take minutes on these, and a recursive one would crash.
#[test]
fn the_near_linear_listings_answer_inputs_of_a_judges_size() {
    let names = ["hash", "suffix_array", "suffix_array_many", "dc3", "sa_is", "suffix_tree"];
    let workloads = [Workload::RandomLetters, Workload::Unary, Workload::Fibonacci];
    let cases = workloads.map(|workload| workload.generate(2, 250_000, 1));
    for inputs in cases.into_iter().chain([hash_collision()]) {
        let found = lcsubstr::Sieve.find(&slices(&inputs)).unwrap().unwrap();
        let lines =
            Vec::from_iter(inputs.into_iter().map(|input| String::from_utf8(input).unwrap()));
        let right = format!("{}\n{}\n", found.length(), &lines[0][found.range(0).unwrap()]);
        for name in names.into_iter().chain(["suffix_automaton", "suffix_automaton_many"]) {
            let printed = run(&mut rust_program(&read(&listing(name, "rs")), 1), &as_input(&lines));
            assert!(printed.as_ref() == Ok(&right), "{name} on {}…", &lines[0][..20]);
        }
    }
}

#[test]
fn each_listing_fits_in_150_lines() {
    for path in python_listings().iter().flat_map(|path| [path.clone(), path.with_extension("rs")])
    {
        assert!(read(&path).lines().count() <= 150, "{}", path.display());
    }
}

#[test]
fn the_timed_edits_still_apply_to_the_listings() {
    for (label, program) in COMPARISONS.iter().flat_map(|table| table.rows) {
        if let Listing(name, edits @ [_, ..]) = program {
            assert_ne!(edited(name, &edits.concat()), edited(name, &[]), "{label}");
        }
    }
}
