//! Unicode's default case folding, by way of the standard library's case mappings.

/// The one character whose upper case leads to another letter.
const DOTLESS_I: char = 'ı';

/// The same character for all cases of a letter, so that positions and lengths stay as they are.
/// For ASCII it is the upper case, as in FASTA.
pub(crate) fn fold_char(character: char) -> char {
    fn alone(mut mapped: impl ExactSizeIterator<Item = char>) -> Option<char> {
        (mapped.len() == 1).then(|| mapped.next()).flatten()
    }
    let upper = alone(character.to_uppercase()).filter(|_| character != DOTLESS_I);
    let lower = alone(upper.unwrap_or(character).to_lowercase());
    lower.unwrap_or(character).to_ascii_uppercase()
}

/// Appends the same text for all cases of a word. Its length may change: `ß` equals `SS`.
pub(crate) fn fold_into(text: &str, folded: &mut String) {
    for character in text.chars() {
        if character.is_ascii() || character == DOTLESS_I {
            folded.push(character.to_ascii_uppercase());
        } else {
            folded.extend(character.to_lowercase().flat_map(char::to_uppercase));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cases_of_a_letter_fold_together_and_other_letters_stay_apart() {
        let letters =
            ["aA", "sSſ", "σςΣ", "ßẞ", "ǆǅǄ", "iI", "ı", "İ", "éÉ", "e", "µμΜ", "ᾀᾈ", "ꭰᎠ", "𐐨𐐀"];
        for (a, b) in letters.iter().flat_map(|a| letters.iter().map(move |b| (a, b))) {
            for (x, y) in a.chars().flat_map(|x| b.chars().map(move |y| (x, y))) {
                assert_eq!(fold_char(x) == fold_char(y), a == b, "{x} and {y}");
            }
        }
    }

    #[test]
    fn words_fold_in_full() {
        let fold = |text| {
            let mut folded = String::new();
            fold_into(text, &mut folded);
            folded
        };
        for (a, b) in [("Straße", "STRASSE"), ("ẞ", "ss"), ("ﬁn", "FIN"), ("οδός", "ΟΔΌΣ")]
        {
            assert_eq!(fold(a), fold(b));
        }
        assert_ne!(fold("sık"), fold("sik"));
    }
}
