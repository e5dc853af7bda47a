//! What editors and keyboards put in the place of ASCII, and how to take it back.

use crate::CommonCause::{ByteOrderMark, UnexpectedCharacter};
use crate::{Diagnostic, Edit, Language, Lexeme};

pub(super) const SINGLE_CURLY: &str = "‘’‚‛";
pub(super) const DOUBLE_CURLY: &str = "“”„‟";
/// The curly quotes that never close a quotation, but for `“` and `‘` after a low one.
const OPENING_CURLY: &str = "“„‟‘‚‛";
/// Some programs show it as a minus, and others not at all.
pub(super) const SOFT_HYPHEN: char = '\u{AD}';
/// The dashes that editors make of `--`, as well as of `-`.
const LONG_DASHES: [char; 4] = ['–', '—', '―', '﹘'];

/// The ASCII punctuation that `character` looks like, and a hint that says so.
pub(super) fn lookalike(character: char) -> Option<(&'static str, &'static str)> {
    macro_rules! with_hints {
        ($($ascii:literal)*) => {
            [$(($ascii, concat!("it only looks like `", $ascii, "`; type the ASCII character"))),*]
        };
    }
    const PUNCTUATION: [(&str, &str); 32] = with_hints!(
        "!" "\"" "#" "$" "%" "&" "'" "(" ")" "*" "+" "," "-" "." "/" ":"
        ";" "<" "=" ">" "?" "@" "[" "\\" "]" "^" "_" "`" "{" "|" "}" "~"
    );
    const FULL_WIDTH_OFFSET: u32 = 0xFEE0;
    let ascii = match character {
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET)?,
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}' => '-',
        '\u{37E}' => ';',
        '\u{2044}' | '\u{2215}' => '/',
        '\u{2217}' => '*',
        '\u{2223}' => '|',
        '\u{2236}' => ':',
        _ => return None,
    };
    PUNCTUATION.into_iter().find(|(text, _)| text.starts_with(ascii))
}

/// Whether the text looks the same without `character`. A direction mark can reorder it.
pub(crate) fn is_zero_width(character: char) -> bool {
    matches!(character, SOFT_HYPHEN | '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}')
}

pub(crate) fn is_unusual_space(character: char) -> bool {
    matches!(character, '\u{200B}' | '\u{2060}')
        || (character.is_whitespace() && !character.is_control() && character != ' ')
}

/// The two unusual spaces that are line breaks to their author.
pub(super) fn is_line_separator(character: char) -> bool {
    matches!(character, '\u{2028}' | '\u{2029}')
}

pub(crate) fn is_curly_quote(character: char) -> bool {
    ('‘'..='‟').contains(&character)
}

/// A letter beyond ASCII, or an accent that combines with the letter before it.
pub(crate) fn is_foreign_letter(character: char) -> bool {
    !character.is_ascii()
        && (character.is_alphabetic() || matches!(character, '\u{300}'..='\u{36F}'))
}

/// The character that `fault` blames, if no token starts with it.
fn unexpected<L: Language>(fault: &Diagnostic<L>, text: &str) -> Option<char> {
    text.chars().next().filter(|&first| *fault.cause() == UnexpectedCharacter(first).into())
}

/// Whether `fault` blames the first character of `text`, as a letter beyond ASCII.
pub(crate) fn is_about_foreign_letter<L: Language>(fault: &Diagnostic<L>, text: &str) -> bool {
    unexpected(fault, text).is_some_and(is_foreign_letter)
}

/// For a language whose names are ASCII: adds a hint that says so, if another letter is blamed.
pub(crate) fn with_ascii_names<L: Language>(fault: Diagnostic<L>, source: &str) -> Diagnostic<L> {
    if is_about_foreign_letter(&fault, &source[fault.range().start..]) {
        return fault.with_hint("names are made of ASCII letters, digits and `_`");
    }
    fault
}

/// Adds the fix for special spaces and zero-width characters: the text that its author saw.
pub(super) fn with_plain_spaces<L: Language>(fault: Diagnostic<L>, spaces: &str) -> Diagnostic<L> {
    let start = fault.range().start;
    let fault = fault.with_fix(spaces.char_indices().map(|(at, space)| {
        let plain = if is_zero_width(space) { "" } else { " " };
        Edit::replace(start + at..start + at + space.len_utf8(), plain)
    }));
    if spaces.starts_with(is_zero_width) {
        return fault.with_hint("it has no width; remove each one");
    }
    fault
}

/// Adds the fix for a soft hyphen between two letters, where it cannot have passed for a minus.
pub(super) fn without_soft_hyphen<L: Language>(
    fault: Diagnostic<L>,
    source: &str,
) -> Diagnostic<L> {
    let place = fault.range();
    if *fault.cause() == UnexpectedCharacter(SOFT_HYPHEN).into()
        && source[..place.start].ends_with(char::is_alphabetic)
        && source[place.end..].starts_with(char::is_alphabetic)
    {
        return fault.with_fix([Edit::delete(place)]).with_hint("it is a soft hyphen; remove it");
    }
    fault
}

/// The warning for the byte-order mark that `lexeme` is. Its fix removes any further ones too.
pub(crate) fn byte_order_mark<L: Language>(lexeme: &Lexeme<'_, L>) -> Diagnostic<L> {
    let marks = lexeme.input.len() - lexeme.input.trim_start_matches('\u{FEFF}').len();
    lexeme.report(ByteOrderMark).with_fix([Edit::delete(0..marks)])
}

/// Adds the fix for the curly or full-width quote at `fault`, where `text` starts, if it is plain
/// where the literal ends. If not, no later text is surely code.
pub(crate) fn with_straight_quotes<L: Language>(fault: Diagnostic<L>, text: &str) -> Diagnostic<L> {
    let families = [(DOUBLE_CURLY, "\""), ("＂", "\""), (SINGLE_CURLY, "'"), ("＇", "'")];
    let (start, mut inside) = (fault.range().start, text.chars());
    if let Some(opening) = inside.next()
        && let Some((family, straight)) = families.into_iter().find(|it| it.0.contains(opening))
        && let Some((length, closing)) = closing_quote(inside.as_str(), opening, family, straight)
    {
        let at = start + opening.len_utf8() + length;
        let quotes = [start..start + opening.len_utf8(), at..at + closing.len_utf8()];
        let fault = fault.withholding_fixes_until(quotes[1].end);
        return fault.with_fix(quotes.map(|quote| Edit::replace(quote, straight)));
    }
    fault.withholding_later_fixes()
}

/// Adds the hint and any fix for the [`lookalike`] at `fault`, where `text` starts.
pub(super) fn with_ascii<L: Language>(fault: Diagnostic<L>, text: &str) -> Diagnostic<L> {
    let (place, mut after) = (fault.range(), text.chars());
    let Some((ascii, hint)) = after.next().and_then(lookalike) else { return fault };
    if matches!(ascii, "\"" | "'") {
        with_straight_quotes(fault.with_hint(hint), text)
    } else if text.starts_with(LONG_DASHES) && !ends_arrow(after.as_str()) {
        fault.with_hint("it may stand for `-` or for `--`; type the one that is meant")
    } else {
        fault.with_hint(hint).with_fix([Edit::replace(place, ascii)])
    }
}

/// Whether `text` is a `>` that touches a name or an opening bracket. `$i–> 0` may be `$i-- > 0`.
fn ends_arrow(text: &str) -> bool {
    let starts_member = |c: char| c.is_alphabetic() || matches!(c, '_' | '(' | '[' | '{');
    text.strip_prefix('>').is_some_and(|after| after.starts_with(starts_member))
}

/// Adds the fix for a long dash that has a space on both sides. Only the language can tell
/// from the text before it and after it whether it `is_between_operands`, and so is no `--`.
pub(crate) fn with_minus_for_dash<L: Language>(
    fault: Diagnostic<L>,
    source: &str,
    is_between_operands: impl FnOnce(&str, &str) -> bool,
) -> Diagnostic<L> {
    let (place, is_space) = (fault.range(), |c: char| c.is_ascii_whitespace());
    let (before, after) = (&source[..place.start], &source[place.end..]);
    let dash = unexpected(&fault, &source[place.clone()]).filter(|it| LONG_DASHES.contains(it));
    if let Some((minus, hint)) = dash.and_then(lookalike)
        && before.ends_with(is_space)
        && after.starts_with(is_space)
        && is_between_operands(before, after)
    {
        return fault.with_hint(hint).with_fix([Edit::replace(place, minus)]);
    }
    fault
}

/// The next quote of the `family` or a `straight` one, on the same line, unless that is in doubt.
fn closing_quote(
    inside: &str,
    opening: char,
    family: &str,
    straight: &str,
) -> Option<(usize, char)> {
    // The search ends at any quote of the family, so that no text is searched twice.
    let mut is_escaped = false;
    let line = inside.char_indices().take_while(|&(_, c)| c != '\n');
    let mut quotes = line.filter_map(|(at, c)| {
        let was_escaped = is_escaped;
        is_escaped = !was_escaped && c == '\\';
        let is_quote = family.contains(c) || (straight.contains(c) && !was_escaped);
        is_quote.then_some((at, c, was_escaped))
    });
    let (at, closing, is_escaped) = quotes.next()?;
    let is_in_doubt = match (opening, closing) {
        _ if is_escaped => true,
        // In `‘it’s’`, the first that could close is an apostrophe.
        _ if inside[at + closing.len_utf8()..].starts_with(char::is_alphabetic) => true,
        ('„', '“') | ('‚', '‘') => false,
        // In `“a "b" c”`, the straight quotes may be meant as text.
        _ if closing.is_ascii() => quotes.next().is_some(),
        _ => OPENING_CURLY.contains(closing),
    };
    (!is_in_doubt).then_some((at, closing))
}
