//! The last token, as far as it matters to a warning about the next.

use crate::spvm::{Keyword, Kind, Operator};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(in crate::spvm) enum Previous {
    #[default]
    Other,
    /// The end of an operand. Not `)`, which may end a cast.
    Operand,
    /// The `]` or the `}` of an accessor, which another may follow without an arrow.
    Accessor,
    Arrow,
    /// The `{` of `->{field}`.
    FieldBrace,
    Field,
    /// `!`, `length` or `dump`, which bind more tightly than the `.` inside a string.
    TightOperator,
    Class,
    UseOrExtends,
    HasOrMethod,
    MyOrOur,
}

/// A table, because a `match` would cost the lexer a jump that is hard to predict.
const AFTER_KEYWORD: [Previous; Keyword::ALL.len()] = {
    let mut table = [Previous::Other; Keyword::ALL.len()];
    table[Keyword::True as usize] = Previous::Operand;
    table[Keyword::False as usize] = Previous::Operand;
    table[Keyword::CurrentLine as usize] = Previous::Operand;
    table[Keyword::Length as usize] = Previous::TightOperator;
    table[Keyword::Dump as usize] = Previous::TightOperator;
    table[Keyword::Class as usize] = Previous::Class;
    table[Keyword::Use as usize] = Previous::UseOrExtends;
    table[Keyword::Extends as usize] = Previous::UseOrExtends;
    table[Keyword::Has as usize] = Previous::HasOrMethod;
    table[Keyword::Method as usize] = Previous::HasOrMethod;
    table[Keyword::My as usize] = Previous::MyOrOur;
    table[Keyword::Our as usize] = Previous::MyOrOur;
    table
};

impl Previous {
    #[inline(always)]
    pub(in crate::spvm) fn then(self, kind: Kind) -> Self {
        match kind {
            Kind::Name | Kind::Keyword(_) if self == Self::FieldBrace => Self::Field,
            Kind::Operator(operator) => match (operator, self) {
                (Operator::Arrow, _) => Self::Arrow,
                (Operator::OpenBrace, Self::Arrow | Self::Accessor) => Self::FieldBrace,
                (Operator::CloseBrace, Self::Field) | (Operator::CloseBracket, _) => Self::Accessor,
                (Operator::PlusPlus | Operator::MinusMinus, _) => Self::Operand,
                (Operator::Bang, _) => Self::TightOperator,
                _ => Self::Other,
            },
            Kind::Keyword(keyword) => AFTER_KEYWORD[keyword as usize],
            Kind::Name | Kind::Variable | Kind::Character | Kind::String => Self::Operand,
            Kind::Int | Kind::Long | Kind::Float | Kind::Double => Self::Operand,
            _ if kind.is_trivia() => self,
            _ => Self::Other,
        }
    }

    #[inline]
    pub(in crate::spvm) fn ends_operand(self) -> bool {
        matches!(self, Self::Operand | Self::Accessor)
    }
}
