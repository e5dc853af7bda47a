//! What nom's `context`, `alt` and `map_res` add to the message of an error.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Display};

use nom::error::ErrorKind;

use crate::text::hidden::is_hidden;

/// How much of the text that was found a message quotes.
pub(crate) const MOST_BYTES_QUOTED: usize = 60;

/// A list of wanted things is searched for repeats only from this length on, which bounds it.
const LONG_LIST: usize = 256;

/// `T` describes one thing that a parser wanted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Wording<T> {
    /// Apart from the others, so that one expectation needs no list.
    first: Option<T>,
    /// It may hold repeats. Most errors are never shown, so only the message looks for them.
    others: Vec<T>,
    /// A parser's own words, which replace the rest.
    pub(crate) reason: Option<Box<str>>,
    label: Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Label {
    None,
    /// A label stands for what was wanted.
    Wanted,
    /// The error lies inside the construct with this label.
    Around(&'static str),
}

impl<T> Default for Wording<T> {
    fn default() -> Self {
        Self { first: None, others: Vec::new(), reason: None, label: Label::None }
    }
}

impl<T: Display + Copy + PartialEq> Wording<T> {
    pub(crate) fn because(reason: Option<Box<str>>) -> Self {
        Self { reason, ..Self::default() }
    }

    pub(crate) fn has_reason(&self) -> bool {
        self.reason.is_some()
    }

    /// Keeps only the memory of the list.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.others.clear();
        (self.first, self.reason, self.label) = (None, None, Label::None);
    }

    #[inline(always)]
    pub(crate) fn want(&mut self, wanted: T) {
        match self.first {
            None => self.first = Some(wanted),
            Some(_) if self.others.len() >= LONG_LIST && self.others.contains(&wanted) => {}
            Some(_) => self.others.push(wanted),
        }
    }

    /// What was wanted, in order, without those that read like an earlier one.
    pub(crate) fn wanted(&self) -> Vec<T> {
        let mut seen = BTreeSet::new();
        let all = self.first.iter().chain(&self.others).copied();
        all.filter(|wanted| seen.insert(wanted.to_string())).collect()
    }

    /// Takes in an alternative that got stuck at the same place.
    #[inline]
    pub(crate) fn merge(&mut self, other: &mut Self) {
        if let Some(first) = other.first {
            self.want(first);
        }
        for &wanted in &other.others {
            self.want(wanted);
        }
        if self.reason.is_none() {
            self.reason = other.reason.take();
        }
        if self.label == Label::None {
            self.label = other.label;
        }
    }

    /// If the labelled parser got stuck `at_start`, the label is what was wanted. Further in, the
    /// innermost label says where the error lies.
    pub(crate) fn add_label(&mut self, label: &'static str, at_start: Option<T>) {
        match at_start {
            Some(wanted) if self.reason.is_none() => {
                self.clear();
                (self.first, self.label) = (Some(wanted), Label::Wanted);
            }
            _ if self.label == Label::None => self.label = Label::Around(label),
            _ => {}
        }
    }

    /// Takes over the label of the construct in which `outer` lies, unless it has one.
    #[cfg(feature = "std")]
    pub(crate) fn lie_within(&mut self, outer: &Self) {
        if let (Label::None, Label::Around(_)) = (self.label, outer.label) {
            self.label = outer.label;
        }
    }

    pub(crate) fn retain(&mut self, is_kept: impl Fn(&T) -> bool) {
        self.first = self.first.filter(&is_kept);
        self.others.retain(is_kept);
    }

    /// Writes the message. `otherwise` is the one for an error that nothing was added to.
    pub(crate) fn write(
        &self,
        f: &mut fmt::Formatter<'_>,
        found: impl Display,
        otherwise: impl Display,
    ) -> fmt::Result {
        match (&self.reason, self.wanted().split_first()) {
            (Some(reason), _) => f.write_str(reason)?,
            (None, None) => write!(f, "{otherwise}")?,
            (None, Some((first, others))) => {
                write!(f, "expected {first}")?;
                for (index, wanted) in others.iter().enumerate() {
                    let joint = if index + 1 == others.len() { " or" } else { "," };
                    write!(f, "{joint} {wanted}")?;
                }
                write!(f, ", found {found}")?;
            }
        }
        match self.label {
            Label::Around(label) => write!(f, " (in {label})"),
            Label::None | Label::Wanted => Ok(()),
        }
    }
}

/// The start of `text` in backquotes, up to any hidden character. `None` if that is blank.
pub(crate) fn quoted(text: &str) -> Option<String> {
    let is_shown =
        |&(at, c): &(usize, char)| !is_hidden(c) && at + c.len_utf8() <= MOST_BYTES_QUOTED;
    let shown = String::from_iter(text.char_indices().take_while(is_shown).map(|(_, c)| c));
    let dots = if shown.len() < text.len() { "…" } else { "" };
    (!shown.trim().is_empty()).then(|| format!("`{shown}{dots}`"))
}

/// The message for the `kind` with which nom stops a repetition that would never end.
///
/// `many1_count` and `fold_many1` use one kind for that and for an ordinary miss, so they get none.
#[inline(always)]
pub(crate) fn grammar_fault(kind: ErrorKind) -> Option<&'static str> {
    use ErrorKind::{Fold, Many, Many0, Many0Count, ManyMN, Precedence, SeparatedList};
    matches!(kind, Many0 | Many0Count | ManyMN | Many | Fold | SeparatedList | Precedence).then_some(
        "the grammar is at fault, not the source: it repeats a parser that consumes nothing here",
    )
}
