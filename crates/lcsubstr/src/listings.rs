//! The course's listings, so that the report can time each beside its crate.

type Solve = fn(&[char], &[char]) -> (usize, usize);

/// The name of each algorithm that has a listing, and that listing's function. It is not part of the
/// public API.
pub static LISTINGS: &[(&str, Solve)] = &[
    ("naive", lcsubstr_naive::listings::naive::longest_common_substring),
    ("dp", lcsubstr_dp::listings::dp::longest_common_substring),
    ("dp-table", lcsubstr_dp::listings::dp_table::longest_common_substring),
    ("hash", lcsubstr_hash::listings::hash::longest_common_substring),
    ("ext-kmp", lcsubstr_ext_kmp::listings::ext_kmp::longest_common_substring),
    ("suffix-array", lcsubstr_suffix_array::listings::sa_is::longest_common_substring),
    (
        "suffix-array-doubling",
        lcsubstr_suffix_array::listings::suffix_array::longest_common_substring,
    ),
    ("suffix-array-dc3", lcsubstr_suffix_array::listings::dc3::longest_common_substring),
    (
        "suffix-automaton",
        lcsubstr_suffix_automaton::listings::suffix_automaton::longest_common_substring,
    ),
    ("suffix-tree", lcsubstr_suffix_tree::listings::suffix_tree::longest_common_substring),
    ("sieve", lcsubstr_sieve::listings::sieve::longest_common_substring),
];
