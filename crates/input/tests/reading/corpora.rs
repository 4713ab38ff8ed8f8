use lcsubstr_input::corpus;

#[test]
fn corpus_files_resolve_paths_and_name_their_faults() {
    let folder = tempfile::tempdir().unwrap();
    let read = |content: &str| {
        std::fs::write(folder.path().join("c.toml"), content).unwrap();
        corpus::read(&folder.path().join("c.toml")).map_err(|error| error.to_string())
    };
    let case = "[[case]]\nname = 'x'\nfiles = ['a', 'b']\n";
    let cases = read(&format!("\u{FEFF}{case}")).unwrap();
    assert_eq!((&cases[0].files[1], cases[0].length), (&folder.path().join("b"), None));

    for (content, cause) in [
        (format!("{case}lenght = 3"), "line 4"),
        (case.repeat(2), "two cases are called \"x\""),
        (format!("format_version = 2\n{case}"), "format version 2"),
        (String::new(), "no [[case]]"),
    ] {
        assert!(read(&content).unwrap_err().contains(cause), "{content}");
    }
}
