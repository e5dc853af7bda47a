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
            Kind::Keyword(keyword) => match keyword {
                Keyword::True | Keyword::False | Keyword::CurrentLine => Self::Operand,
                Keyword::Length | Keyword::Dump => Self::TightOperator,
                Keyword::Class => Self::Class,
                Keyword::Use | Keyword::Extends => Self::UseOrExtends,
                Keyword::Has | Keyword::Method => Self::HasOrMethod,
                Keyword::My | Keyword::Our => Self::MyOrOur,
                _ => Self::Other,
            },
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
