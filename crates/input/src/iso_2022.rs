//! The ISO-2022 encodings of East Asian mail. They use only ASCII's bytes, and so they pass for UTF-8. Only the
//! escapes that switch to another script give them away.

pub(crate) const ESCAPE: u8 = 0x1B;

/// The name of the encoding whose escapes `text` holds. Of these, only ISO-2022-JP can be decoded.
pub(crate) fn recognise(text: &[u8]) -> Option<&'static str> {
    let mut found = None;
    for at in memchr::memchr_iter(ESCAPE, text) {
        match text[at + 1..] {
            [b'$', b')', b'C', ..] => return Some("ISO-2022-KR"),
            [b'$', b')' | b'*' | b'+', b'A'..=b'M', ..] => return Some("ISO-2022-CN"),
            [b'$', b'A', ..] | [b'$', b'(', b'C' | b'D', ..] | [b'.', b'A' | b'F', ..] => {
                return Some("ISO-2022-JP-2");
            }
            [b'$', b'(', b'O'..=b'Q', ..] => return Some("ISO-2022-JP-3"),
            // The escape back to ASCII, `(B`, is no sign, since terminals use it too.
            [b'$', b'B' | b'@', ..] | [b'(', b'J' | b'I', ..] => found = Some("ISO-2022-JP"),
            _ => {}
        }
    }
    found
}

/// Tells the user that the file `name` has the escapes of an `encoding` in which it was not read.
pub(crate) fn note(name: &str, encoding: &str) -> String {
    format!(
        "{name} looks like {encoding}, but is compared as it is stored; to compare its characters, convert \
         it first, such as with iconv -f {encoding} -t UTF-8"
    )
}
