//! What can be wrong with Hikolang source.

use super::Bracket;
use super::nesting::DEEPEST;
use crate::CommonCause;
use crate::diagnostic::cause::{Shown, USE_STRAIGHT_QUOTES};
use crate::diagnostic::entry::{Catalogued, Entry, FileWideFault};

/// What a Hikolang [`Diagnostic`](super::Diagnostic) is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// A cause that other languages have too.
    #[error(transparent)]
    Common(#[from] CommonCause),
    /// `pаth`, with a Cyrillic `а`
    #[error("this identifier mixes {first} and {second}: {} is {second}", Shown(*.character))]
    #[non_exhaustive]
    MixedScripts {
        /// The Unicode name of the script in which the part began.
        first: &'static str,
        /// The Unicode name of the script of `character`.
        second: &'static str,
        /// The first character that does not fit, after normalization.
        character: char,
    },
    /// `ᚠ`
    #[error("{} is {script}, which is not a recommended script for identifiers", Shown(*.character))]
    #[non_exhaustive]
    UnrecommendedScript {
        /// The Unicode name of the script.
        script: &'static str,
        /// The first character in it, after normalization.
        character: char,
    },
    /// `"\N{NO SUCH THING}"`
    #[error("no Unicode character has this name")]
    UnknownCharacterName,
    /// `x⁻`
    #[error("this superscript sign has no digits")]
    LoneSuperscriptSign,
    /// `(]`, reported at the closer
    #[error("`{closer}` does not match the `{opener}` on line {opener_line}")]
    #[non_exhaustive]
    MismatchedBracket {
        /// The bracket that was found.
        closer: Bracket,
        /// The innermost open bracket.
        opener: Bracket,
        /// The byte at which `opener` stands.
        opener_offset: usize,
        /// The line on which `opener` stands.
        opener_line: u32,
    },
    /// `)` while no bracket is open
    #[error("this `{0}` closes nothing")]
    UnopenedBracket(Bracket),
    /// `(` without `)`
    #[error("this `{0}` is never closed")]
    UnclosedBracket(Bracket),
    /// `a__b`
    #[error("identifiers with `__` are reserved for the implementation")]
    ReservedIdentifier,
    /// U+202E and its kin, in a literal or a comment
    #[error("{} changes the direction of the text, which can hide what the code does", Shown(*.0))]
    BidirectionalControl(char),
    /// `/// text` with no token after it
    #[error("this documentation comment has no token to document, and is dropped")]
    DanglingDocComment,
    /// `“text”`, which is two operators and an identifier
    #[error("curly quote {} is an operator here, and does not delimit a literal", Shown(*.0))]
    CurlyQuoteOperator(char),
    /// `0xff.abs()`, which starts with the float `0xff.ab`
    #[error("the letters after the dot are digits of this hexadecimal float, not a name")]
    HexFloatTakesName,
    /// The first bracket beyond the limit.
    #[error("more than {DEEPEST} brackets are open here")]
    NestedTooDeeply,
}

impl Catalogued for Cause {
    fn entry(&self) -> Entry {
        match self {
            Self::Common(cause) => cause.entry(),
            Self::MixedScripts { .. } => Entry::error("mixed-scripts")
                .hint("retype it in one script, or put `_` between the two"),
            Self::UnrecommendedScript { .. } => Entry::error("unrecommended-script"),
            Self::UnknownCharacterName => Entry::error("unknown-character-name"),
            Self::LoneSuperscriptSign => Entry::error("lone-superscript-sign"),
            Self::MismatchedBracket { .. } => Entry::error("mismatched-bracket"),
            Self::UnopenedBracket(_) => Entry::error("unopened-bracket"),
            Self::UnclosedBracket(_) => Entry::error("unclosed-bracket"),
            Self::NestedTooDeeply => {
                Entry::error("nested-too-deeply").once_per_source(FileWideFault::DeepNesting)
            }
            Self::ReservedIdentifier => Entry::warning("reserved-identifier"),
            Self::BidirectionalControl(_) => Entry::warning("bidirectional-control")
                .hint("remove it; in a literal, write it as `\\u{…}`"),
            Self::DanglingDocComment => {
                Entry::warning("dangling-doc-comment").hint("make it a plain comment, or move it")
            }
            Self::CurlyQuoteOperator(_) => Entry::warning("curly-quote-operator")
                .hint(USE_STRAIGHT_QUOTES)
                .once_per_source(FileWideFault::CurlyQuotes),
            Self::HexFloatTakesName => Entry::warning("hex-float-takes-name")
                .hint("put the integer in parentheses; if the float is meant, add `p0`"),
        }
    }
}
