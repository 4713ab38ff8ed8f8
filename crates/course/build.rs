//! Copies the Rust listings into modules, so that the figures can call the very code that they show.

use std::path::PathBuf;
use std::{env, fs, io};

/// Each is a crate's folder and one of its listings.
const LISTINGS: [(&str, &str); 11] = [
    ("naive", "naive"),
    ("dp", "dp_table"),
    ("ext-kmp", "ext_kmp"),
    ("hash", "hash"),
    ("suffix-array", "suffix_array"),
    ("suffix-array", "dc3"),
    ("suffix-array", "sa_is"),
    ("suffix-tree", "suffix_tree_quadratic"),
    ("suffix-automaton", "suffix_automaton"),
    ("manacher", "manacher"),
    ("sieve", "sieve"),
];

fn main() -> io::Result<()> {
    let mut modules = String::new();
    for (folder, name) in LISTINGS {
        let path = format!("../{folder}/examples/{name}.rs");
        println!("cargo::rerun-if-changed={path}");
        modules += &format!("pub(crate) mod {name} {{\n");
        // A listing is a whole program, so next to nothing in it is public.
        let mut is_in_struct = false;
        for line in fs::read_to_string(path)?.lines() {
            let line = line.strip_prefix("pub ").unwrap_or(line);
            is_in_struct = line.starts_with("struct ") || is_in_struct && line != "}";
            if line.starts_with("fn ") || is_in_struct && !line.contains("///") {
                modules += "pub(crate) ";
            }
            modules += &format!("{line}\n");
        }
        modules += "}\n";
    }
    let folder = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(folder.join("listings.rs"), modules)
}
