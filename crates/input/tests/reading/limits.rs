use crate::*;

#[test]
fn gzip_is_recognised_by_content_unless_bytes_are_asked_for() {
    let members = [gzip(b"two "), gzip(b"members")].concat();
    assert_eq!(load(&[("plain.txt", &members)]).symbols(), Symbols::Narrow(vec![b"two members"]));
    let raw = load_with(&[("a.gz", &members)], |options| options.unit = Unit::Byte).unwrap();
    assert_eq!(raw.symbols(), Symbols::Narrow(vec![&members]));

    let cut = load_with(&[("cut.gz", &members[..members.len() - 3])], |_| {}).unwrap_err();
    assert!(cut.to_string().contains("cut.gz: the gzip data is damaged"), "{cut}");
    let bomb = load_with(&[("bomb.gz", &gzip(&[b'a'; 100_000]))], |o| o.max_bytes = Some(50_000));
    assert!(bomb.unwrap_err().to_string().contains("memory limit"));
}

#[test]
fn a_large_file_is_read_whole() {
    for size in [(2 << 20) - 1, 2 << 20, 3_000_001] {
        let content = Vec::from_iter((0..size).map(|i| b'a' + (i % 23) as u8));
        assert!(load(&[("large", &content)]).symbols() == Symbols::Narrow(vec![&content]));
    }
}

#[test]
fn what_inflates_a_thousandfold_is_read_whole_if_it_fits() {
    let content = [vec![b'a'; 3_000_000], b"end".to_vec()].concat();
    let within = |bytes| load_with(&[("a.gz", &gzip(&content))], |o| o.max_bytes = Some(bytes));
    assert!(within(3_100_000).unwrap().symbols() == Symbols::Narrow(vec![&content]));
    assert!(within(2_900_000).unwrap_err().to_string().contains("a.gz: the inputs do not fit"));
}

#[test]
fn plain_ascii_raw_bytes_and_fasta_are_in_memory_once() {
    let genome = [">x\n", &"ACGTNacgt\n".repeat(10_000)].concat();
    for (content, unit) in
        [("word\n".repeat(20_000), Unit::Char), ("é\r\n".repeat(25_000), Unit::Byte)]
    {
        let inputs = load_with(&[("file", content.as_bytes())], |o| o.unit = unit).unwrap();
        assert!((100_000..101_000).contains(&inputs.memory()), "{}", inputs.memory());
    }
    let memory = load(&[("a.fa", genome.to_uppercase().as_bytes())]).memory();
    assert!((90_000..91_000).contains(&memory), "{memory}");
}

#[test]
fn every_conversion_counts_against_the_limit() {
    type Adjust = fn(&mut Options);
    let numbers = String::from_iter((10_000..20_000).map(|number| format!("{number}\n")));
    let forms: [(Vec<u8>, Adjust); 8] = [
        (utf16(&numbers, u16::to_le_bytes), |_| {}),
        (numbers.replace('\n', "\r").into(), |_| {}),
        (String::from_iter(('一'..).take(20_000)).into(), |_| {}),
        (numbers.clone().into(), |options| options.ignore_case = true),
        (numbers.clone().into(), |options| options.unit = Unit::Word),
        (numbers.clone().into(), |options| options.per_line = true),
        (">x\nAc\n".repeat(10_000).into(), |_| {}),
        (format!(">x\nA\n>y\n{}", "A".repeat(60_000)).into(), |o| o.both_strands = true),
    ];
    for (form, (content, adjust)) in forms.into_iter().enumerate() {
        let within = |bytes: usize| {
            load_with(&[("file", &content)], |options| {
                options.max_bytes = Some(bytes as u64);
                adjust(options);
            })
        };
        let error = within(content.len() * 5 / 4).unwrap_err().to_string();
        assert!(error.contains("file: the inputs do not fit"), "form {form}: {error}");
        assert!(within(content.len() * 40).is_ok(), "form {form}");
    }
}
