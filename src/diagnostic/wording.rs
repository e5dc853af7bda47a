//! What nom's `context`, `alt` and `map_res` add to the message of an error.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt::{self, Display};

/// `T` describes one thing that a parser wanted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Wording<T> {
    /// Apart from the others, so that one expectation needs no list.
    first: Option<T>,
    others: Vec<T>,
    /// A parser's own words, which replace the rest.
    reason: Option<Box<str>>,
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

impl<T: Display + PartialEq> Wording<T> {
    pub(crate) fn wanting(wanted: T) -> Self {
        Self { first: Some(wanted), ..Self::default() }
    }

    pub(crate) fn because(reason: Option<Box<str>>) -> Self {
        Self { reason, ..Self::default() }
    }

    /// Takes in an alternative that got stuck at the same place.
    pub(crate) fn merge(&mut self, other: Self) {
        for wanted in other.first.into_iter().chain(other.others) {
            match &self.first {
                None => self.first = Some(wanted),
                Some(first) if *first == wanted || self.others.contains(&wanted) => {}
                Some(_) => self.others.push(wanted),
            }
        }
        self.reason = self.reason.take().or(other.reason);
        if self.label == Label::None {
            self.label = other.label;
        }
    }

    /// If the labelled parser got stuck `at_start`, the label is what was wanted. Further in, the
    /// innermost label says where the error lies.
    pub(crate) fn add_label(&mut self, label: &'static str, at_start: Option<T>) {
        match at_start {
            Some(wanted) if self.reason.is_none() => {
                *self = Self { label: Label::Wanted, ..Self::wanting(wanted) };
            }
            _ if self.label == Label::None => self.label = Label::Around(label),
            _ => {}
        }
    }

    /// Writes the message. `otherwise` is the one for an error that nothing was added to.
    pub(crate) fn write(
        &self,
        f: &mut fmt::Formatter<'_>,
        found: impl Display,
        otherwise: impl Display,
    ) -> fmt::Result {
        match (&self.reason, &self.first) {
            (Some(reason), _) => f.write_str(reason)?,
            (None, None) => write!(f, "{otherwise}")?,
            (None, Some(first)) => {
                write!(f, "expected {first}")?;
                for (index, wanted) in self.others.iter().enumerate() {
                    let joint = if index + 1 == self.others.len() { " or" } else { "," };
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
