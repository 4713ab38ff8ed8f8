use std::fs;

use crate::*;

#[test]
fn a_directory_stands_for_its_visible_files_in_order() {
    let root = tempfile::Builder::new().prefix(".hidden itself").tempdir().unwrap();
    let read = || Inputs::load(&[Source::File(root.path().into())], &Options::default());
    assert!(read().unwrap_err().to_string().contains("holds no files"));

    for name in ["c", "b/z", "a", ".git/x", "b/.swap"] {
        let path = root.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, name).unwrap();
    }
    #[cfg(unix)]
    std::os::unix::fs::symlink(root.path(), root.path().join("b/circle")).unwrap();
    let inputs = read().unwrap();
    assert_eq!(inputs.symbols(), Symbols::Narrow(vec![b"a", b"b/z", b"c"]));
    assert_eq!(inputs.notes().concat().contains("circle is left out"), cfg!(unix));
}
