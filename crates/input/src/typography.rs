//! The differences between a typed and a printed text that words and `--loose` look past.

use unicode_normalization::char::decompose_compatible;

/// Soft hyphens, characters of zero width, marks of direction, and selectors of variants.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{2064}' | '\u{2066}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}')
}

/// Everything but `'` itself that people use as an apostrophe.
pub(crate) fn is_other_apostrophe(character: char) -> bool {
    matches!(character, '`' | '´' | 'ʻ' | 'ʼ' | '‘' | '’' | '‛' | '′' | '＇')
}

fn is_other_quote(character: char) -> bool {
    matches!(character, '"' | '«' | '»' | '‚' | '“'..='‟' | '″' | '‹' | '›' | '「'..='』' | '＂')
}

fn is_other_dash(character: char) -> bool {
    matches!(character, '‐'..='―' | '−' | '﹘' | '﹣' | '－')
}

fn is_ligature(character: char) -> bool {
    matches!(character, 'Ĳ' | 'ĳ' | 'ﬀ'..='ﬆ' | 'ﬓ'..='ﬗ')
}

/// Whether [`plain`] changes `character`.
pub(crate) fn is_typographic(character: char) -> bool {
    let tests = [is_invisible, is_other_apostrophe, is_other_quote, is_other_dash, is_ligature];
    match character {
        '\0'..='\x7F' => matches!(character, '"' | '`'),
        _ => tests.iter().any(|test| test(character)),
    }
}

/// `text` with one kind of quote and of dash, with its ligatures spelt out, and with nothing invisible.
pub(crate) fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars().filter(|&character| !is_invisible(character)) {
        match character {
            _ if is_other_apostrophe(character) || is_other_quote(character) => plain.push('\''),
            _ if is_other_dash(character) => plain.push('-'),
            _ if is_ligature(character) => {
                decompose_compatible(character, |letter| plain.push(letter));
            }
            _ => plain.push(character),
        }
    }
    plain
}
