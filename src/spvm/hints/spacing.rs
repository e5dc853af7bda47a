//! The fix that puts spaces around an operator, and when that is the one reading.

use core::ops::Range;

use crate::Edit;
use crate::spvm::previous::{Previous, tokens_from};
use crate::spvm::{Context, Edition, Input, Keyword, Kind, Operator};

/// Puts a space on each side of `operator` that has none, if it stands between two operands.
pub(in crate::spvm) fn spaces_around(
    before: Previous,
    operator: Range<usize>,
    source: &str,
    edition: Edition,
) -> impl Iterator<Item = Edit> + use<> {
    let Range { start, end } = operator;
    let is_plain = before.ends_operand()
        && starts_operand(&source[end..], edition)
        && !has_two_dots(source, start)
        && !has_two_dots(source, end);
    let is_tight = |text: Option<char>| text.is_some_and(|neighbour| !neighbour.is_whitespace());
    let left = is_tight(source[..start].chars().next_back()).then_some(start);
    let right = is_tight(source[end..].chars().next()).then_some(end);
    left.into_iter().chain(right).filter(move |_| is_plain).map(|offset| Edit::insert(offset, " "))
}

/// Whether `text`, read as it will be after a space, starts with an operand.
pub(in crate::spvm) fn starts_operand(text: &str, edition: Edition) -> bool {
    let tokens = tokens_from(Input::new_extra(text, Context::new(edition)));
    let mut tokens = tokens.skip_while(|it| is_prefix(it.kind));
    tokens.next().is_some_and(|first| match first.kind {
        Kind::Name => tokens.next().is_some_and(|next| next.is(Operator::Arrow)),
        Kind::Keyword(Keyword::New | Keyword::My | Keyword::BasicTypeId | Keyword::Caller) => true,
        Kind::Keyword(keyword) => Previous::of_keyword(keyword).ends_operand(),
        Kind::Operator(operator) => matches!(operator, Operator::OpenParen | Operator::At),
        Kind::Key => false,
        _ => true,
    })
}

/// An operator that takes one operand, which follows it.
fn is_prefix(kind: Kind) -> bool {
    use Keyword::{Copy, Exists, Isweak, NewStringLen, Scalar};
    use Operator::{Backslash, Bang, Dollar, Minus, MinusMinus, Plus, PlusPlus, Tilde};
    match kind {
        Kind::Operator(
            Plus | Minus | PlusPlus | MinusMinus | Bang | Tilde | Dollar | Backslash,
        ) => true,
        Kind::Keyword(Scalar | Copy | NewStringLen | Exists | Isweak) => true,
        Kind::Keyword(keyword) => Previous::of_keyword(keyword) == Previous::TightOperator,
        _ => false,
    }
}

/// Whether `offset` touches something like `192.168.0.1`, which is no arithmetic.
pub(in crate::spvm) fn has_two_dots(source: &str, offset: usize) -> bool {
    /// The dots before a digit, in a run of digits and dots. Two are enough to know.
    fn dots(text: impl Iterator<Item = char> + Clone) -> usize {
        let run = text.take_while(|c| matches!(c, '0'..='9' | '.' | '_'));
        run.clone().zip(run.skip(1)).filter(|&(c, next)| c == '.' && next != '.').take(2).count()
    }
    dots(source[..offset].chars().rev()) + dots(source[offset..].chars()) >= 2
}
